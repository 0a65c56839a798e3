import { optionError, suggest } from '@sitemill/core/adapter'
import type { SharedOptions } from './options.ts'

/** A post type or a taxonomy. */
export interface ContentType {
  name: string
  /** Listed unless the options name others. */
  isDefault: boolean
}

export interface Catalogue<Type extends ContentType = ContentType> {
  types: readonly Type[]
  taxonomies: readonly Type[]
}

/** The types and taxonomies to read. A name that the site doesn't have is an error, since it would lose URLs. */
export function chooseTypes<Type extends ContentType>(
  caller: string,
  site: Catalogue<Type>,
  options: SharedOptions,
): Catalogue<Type> {
  function find(option: string, name: string, known: readonly Type[]): Type {
    const type = known.find((candidate) => candidate.name === name)
    if (type !== undefined) return type
    const names = known.filter(({ isDefault }) => isDefault).map((candidate) => candidate.name)
    const likely = names.filter((candidate) => candidate.includes(name.replace(/(?:ie)?s$/, '')))
    throw optionError(
      caller,
      `"${option}" names "${name}", which WordPress's API does not show. ${suggest(likely[0] ?? name, names)}`,
    )
  }
  const choose = (option: keyof Catalogue): Type[] =>
    options[option] === undefined
      ? site[option].filter(({ name, isDefault }) => isDefault || Object.hasOwn(options.paths ?? {}, name))
      : [...new Set(options[option])].map((name) => find(option, name, site[option]))

  const chosen = { types: choose('types'), taxonomies: choose('taxonomies') }
  for (const name of Object.keys(options.paths ?? {}))
    find('paths', name, [...site.types, ...site.taxonomies])
  return chosen
}

/** The post type of the site's pages, if the API has it. */
export function findPages<Type extends ContentType>({ types }: Catalogue<Type>): Type | null {
  return types.find(({ name }) => name === 'page') ?? null
}
