import {
  checkKeys,
  compilePath,
  optionError,
  templateFields,
  type PathBuilder,
  type PathRule,
} from '@sitemill/core/adapter'
import { CALLER, type ContentfulEntry, type ContentfulOptions } from './options.ts'

/** What to ask for, and how to make paths, for one content type. */
export interface ContentType {
  id: string
  /** `undefined` asks for every field. */
  select: string | undefined
  /** How many links deep the entries are needed. */
  include: number
  /** Whether a template reads a field of a linked entry that `select` leaves out of this type's own. */
  readsUnselected: boolean
  rule: PathRule<ContentfulEntry>
  toPath: PathBuilder<ContentfulEntry>
}

export function planContentTypes({ paths, fields = {}, entry }: ContentfulOptions): ContentType[] {
  const ids = Object.keys(paths)
  if (ids.length === 0)
    throw optionError(CALLER, `"paths" is empty. Write, for example, { blogPost: '/blog/:slug' }.`)
  checkKeys(CALLER, 'fields', fields, ids)
  for (const [id, names] of Object.entries<unknown>(fields)) {
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string' && /^\w+$/.test(name))) {
      throw optionError(CALLER, `"fields.${id}" must be an array of field ids, such as ['slug', 'noIndex'].`)
    }
  }
  return Object.entries(paths).map(([id, rule]) => {
    const toPath = compilePath(CALLER, `paths.${id}`, rule)
    const placeholders = typeof rule === 'string' ? templateFields(rule) : []
    const chains = placeholders.map(toFieldChain).filter((chain) => chain.length > 0)
    const hasFunction = typeof rule === 'function' || entry !== undefined
    const names = [...chains.map(([name]) => name!), ...(fields[id] ?? [])]
    const sys =
      hasFunction || placeholders.some((name) => toFieldChain(name).length === 0)
        ? 'sys'
        : 'sys.id,sys.type,sys.updatedAt'
    const select = [sys, ...new Set(names.map((name) => `fields.${name}`))].join(',')
    return {
      id,
      select: hasFunction && fields[id] === undefined ? undefined : select,
      include: Math.max(hasFunction ? 1 : 0, ...chains.map((chain) => chain.length - 1)),
      readsUnselected: chains.flat().some((name) => name !== 'sys' && !names.includes(name)),
      rule,
      toPath,
    }
  })
}

/** The fields that a placeholder passes through: `category.slug` and `fields.category.fields.slug` give the same. */
function toFieldChain(placeholder: string): string[] {
  const names = placeholder.split('.').filter((name) => name !== 'fields')
  return placeholder === 'locale' || names[0] === 'sys' ? [] : names
}
