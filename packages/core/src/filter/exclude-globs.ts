import { applyTrailingSlash, isUnder, pathBelow, type Site } from '../url/site.ts'

const CATCH_ALL = /\/(?:\[\.\.\.[\w-]+\]|:[a-z]\w*\+)$/i
const OPTIONAL_CATCH_ALL = /\/(?:\[\[\.\.\.[\w-]+\]\]|:[a-z]\w*\*)$/i
const INNER_CATCH_ALL = /\/\[\.\.\.[\w-]+\](?=\/)/g
const LOCALE_SEGMENT = /^\/(?:\[(?:locale|lang|language|lng)\]|:(?:locale|lang|language|lng))(?:\/|$)/i
const ROUTE_GROUP = /\/\([\w-]+\)(?=\/)/g
const BRACKETS = /(?<![\\\da-z*])\[([a-z_][\w-]*)\](?![\da-z*])/gi
const RANGES = /a-z|A-Z|0-9|^(?:\w-\w)+$/

/** A text rule as a path below the base path, and its origin if it names a locale's own domain. */
export function parseRule(
  rule: string,
  site: Site,
): { origin: string | undefined; path: string } | undefined {
  const origin = [site.origin, ...site.localeOrigins].find((one) => rule.startsWith(one + site.basePath))
  if (origin === undefined && /^https?:/.test(rule)) return undefined
  const path = pathBelow(rule, origin === undefined ? '' : origin + site.basePath)
  return {
    origin: origin === site.origin ? undefined : origin,
    path: applyTrailingSlash(path, false).replaceAll(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase()),
  }
}

/** With `i18n`, the route `/[locale]/cart` is the page `/cart`, in the locale with no prefix too. */
export function withoutLocale(path: string): string {
  return path.replace(LOCALE_SEGMENT, '/')
}

/** The globs that match what a path with a router's `[slug]`, `[...rest]`, `:slug` or `(group)` does. */
export function toGlobs(path: string): string[] {
  const ends = CATCH_ALL.test(path)
    ? ['/*', '/*/**']
    : OPTIONAL_CATCH_ALL.test(path)
      ? ['', '/*', '/*/**']
      : ['']
  const start = path
    .replace(CATCH_ALL, '')
    .replace(OPTIONAL_CATCH_ALL, '')
    .replaceAll(INNER_CATCH_ALL, '/*/**')
    .replaceAll(/\/:[a-z]\w*(?=\/|$)/gi, '/*')
    .replaceAll(BRACKETS, (brackets: string, name: string, at: number, whole: string) => {
      const isSegment = whole[at - 1] === '/' && (whole[at + brackets.length] ?? '/') === '/'
      return isParameter(name, isSegment) ? (isSegment ? '*' : '?*') : brackets
    })
  const starts = new Set([start, start.replaceAll(ROUTE_GROUP, '')])
  return [...starts].flatMap((one) => ends.map((end) => one + end || '/'))
}

/** In a glob, `[a-z]`, `[abc]` and the end of `/page.[ch]` are each one of those characters. */
function isParameter(name: string, isSegment: boolean): boolean {
  if (RANGES.test(name) || (name.length > 1 && 'abcdefghijklmnopqrstuvwxyz'.includes(name))) return false
  return isSegment || name.length > 2 || name === 'id'
}

/** Why a rule matches no URL of the site, and what to write, or `undefined` if it may match. */
export function whyNoMatch(rule: string | RegExp, site: Site): string | undefined {
  const host = site.origin.slice(site.origin.indexOf('//') + 2)
  if (rule instanceof RegExp) {
    const text = rule.source.replaceAll('\\', '')
    const seesWholeUrl =
      /^\^(?:\w\w|\\\/\\\/)/.test(rule.source) || text.startsWith(`${host}/`) || text.includes(`://${host}/`)
    return seesWholeUrl && !text.includes('|')
      ? 'A RegExp sees the path alone, from its first slash: /^\\/admin/.'
      : undefined
  }
  const { path } = parseRule(rule, site)!
  if (rule !== rule.trim()) return 'Take out the space around it.'
  if (path.includes('#')) return 'A listed URL has no "#".'
  if (/^\/\^|\$$|\/\.[*+]$/.test(path) && !path.endsWith('/**/.*'))
    return "Text is a glob, such as '/admin/**'. Write a RegExp without quotes."
  if (/\?.*=/.test(path) && path.includes('*'))
    return 'A glob does not see the query. Use a RegExp: /[?&]page=/.'
  if (/,\s*\//.test(path) && !path.includes('{')) return 'Give each rule as an item of its own.'
  if (/\\\w/.test(path)) return 'Write "/" between folders.'
  if (/\(\.[*+]\)$/.test(path)) return "Write '/admin/**' for a folder and all below it."
  if (/\/(?:\{\w+\}|<\w+>|\$\{\w+\})(?:\/|$)/.test(path)) return "Write a route's parameter as [id]."
  if (/\/(?:page|route)\.[jt]sx?$/.test(path)) return "Give the page's path, and not its file."
  const hosts = [`/${host}`, `/www.${host}`, `/${host.replace(/^www\./, '')}`]
  if (hosts.some((one) => isUnder(path, one)) || path.startsWith('//'))
    return "Give the path alone, such as '/admin/**'."
  if (site.basePath !== '' && rule.startsWith('/') && isUnder(path, site.basePath)) {
    const meant = site.origin + site.basePath + path
    return `Rules see the path below ${site.basePath}, so leave that out. If you do mean ${meant}, write that.`
  }
  return undefined
}
