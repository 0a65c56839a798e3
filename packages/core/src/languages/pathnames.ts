import { describeValue } from '../errors/describe.ts'
import { isRecord, optionError } from '../options/check-options.ts'
import { findLocale, I18N_CALLER, type I18nOptions, type Locale } from './locales.ts'
import { bySpecificity, RoutePattern } from './route-pattern.ts'

interface Route {
  internal: RoutePattern
  /** In the order of the locales. */
  translated: RoutePattern[]
}

/** One way to write a route: its internal path, or the path of one or more locales. */
interface Spelling {
  pattern: RoutePattern
  route: Route
  locales: Locale[]
}

const isInternal = ({ pattern, route }: Spelling): boolean => pattern === route.internal

/** The `i18n.pathnames` table. Its paths have no prefix, query or closing slash, so the home page is `''`. */
export class Pathnames {
  readonly #locales: readonly Locale[]
  /** The most specific first, by the first segment. Those that start with a parameter are in each list, and under `*`. */
  readonly #spellings = new Map<string, Spelling[]>()

  constructor(table: NonNullable<I18nOptions['pathnames']>, locales: readonly Locale[]) {
    this.#locales = locales
    const all = Object.entries(table)
      .flatMap(([internal, given]) => spellingsOf(parseRoute(internal, given, locales), locales))
      .sort((one, other) => bySpecificity(one.pattern, other.pattern))
    refuseClashes(all)
    for (const head of new Set(all.map(({ pattern }) => pattern.head))) {
      this.#spellings.set(
        head,
        all.filter(({ pattern }) => pattern.head === head || pattern.head === '*'),
      )
    }
  }

  /** The internal path of a path that was found under `locale`, and its language if that is another one. */
  toInternal(path: string, locale: Locale): { path: string; language?: Locale | undefined } {
    const found = this.#find(path, (spelling) => spelling.locales.includes(locale))
    if (found === undefined) return { path }
    const { pattern, route, locales } = found.spelling
    if (pattern === route.internal) return { path }
    const internal = route.internal.fill(pattern.names, found.values)
    return { path: internal, language: locales.includes(locale) ? undefined : locales[0] }
  }

  /** Each locale's path for an internal one. A locale has none where a more specific route takes that path. */
  translate(path: string): (string | undefined)[] {
    const found = this.#find(path, isInternal)
    const route = found && isInternal(found.spelling) ? found.spelling.route : undefined
    return this.#locales.map((locale, index) => {
      const translated = route?.translated[index]!.fill(route.internal.names, found!.values) ?? path
      const owner = this.#find(translated, (spelling) => spelling.locales.includes(locale))?.spelling
      const isTaken = owner !== undefined && owner.route !== route && owner.locales.includes(locale)
      return isTaken ? undefined : translated
    })
  }

  /** The most specific match. Of those that are as specific, the preferred comes first, and then an internal path. */
  #find(
    path: string,
    isPreferred: (spelling: Spelling) => boolean,
  ): { spelling: Spelling; values: readonly (string | undefined)[] } | undefined {
    const end = path.indexOf('/', 1)
    const spellings = this.#spellings.get(end === -1 ? path : path.slice(0, end)) ?? this.#spellings.get('*')
    let best: { spelling: Spelling; values: readonly (string | undefined)[] } | undefined
    for (const spelling of spellings ?? []) {
      if (best !== undefined && bySpecificity(best.spelling.pattern, spelling.pattern) < 0) break
      const values = spelling.pattern.match(path)
      if (values === undefined) continue
      if (isPreferred(spelling)) return { spelling, values }
      if (best === undefined || isInternal(spelling)) best = { spelling, values }
    }
    return best
  }
}

function parseRoute(path: string, given: unknown, locales: readonly Locale[]): Route {
  const internal = parsePattern(path, path)
  const translated = locales.map(() => internal)
  if (!isRecord(given)) return { internal, translated: translated.fill(parsePattern(given, path, internal)) }
  for (const [name, text] of Object.entries(given)) {
    const index = locales.indexOf(findLocale(name, locales, `pathnames['${path}']`))
    if (text !== undefined) translated[index] = parsePattern(text, path, internal)
  }
  return { internal, translated }
}

function parsePattern(text: unknown, route: string, internal?: RoutePattern): RoutePattern {
  const pattern = typeof text === 'string' ? RoutePattern.parse(text) : undefined
  const where = `"pathnames" has ${describeValue(text)}${internal ? ` for ${describeValue(route)}` : ''}`
  if (pattern === undefined) {
    const wanted = "a path such as '/about' or '/news/[slug]', with no query and each parameter once"
    throw optionError(I18N_CALLER, `${where}. Write ${wanted}.`)
  }
  if (internal !== undefined && String(pattern.names.toSorted()) !== String(internal.names.toSorted()))
    throw optionError(I18N_CALLER, `${where}. Give both the same parameters.`)
  return pattern
}

function spellingsOf(route: Route, locales: readonly Locale[]): Spelling[] {
  const spellings = new Map<string, Spelling>()
  for (const [index, pattern] of [route.internal, ...route.translated].entries()) {
    if (!spellings.has(pattern.text)) spellings.set(pattern.text, { pattern, route, locales: [] })
    if (index > 0) spellings.get(pattern.text)!.locales.push(locales[index - 1]!)
  }
  return [...spellings.values()]
}

function refuseClashes(spellings: readonly Spelling[]): void {
  const owners = new Map<string, Route>()
  for (const { pattern, route, locales } of spellings) {
    for (const { name } of locales) {
      const other = owners.get(`${name} ${pattern.text}`)
      owners.set(`${name} ${pattern.text}`, route)
      if (other === undefined) continue
      const routes = `both "${other.internal.text}" and "${route.internal.text}"`
      throw optionError(I18N_CALLER, `"pathnames" puts ${routes} at "${pattern.text}" in ${name}. Move one.`)
    }
  }
}
