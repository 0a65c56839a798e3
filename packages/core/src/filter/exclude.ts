import picomatch from 'picomatch/posix.js'
import type { FinishedEntry } from '../entry.ts'
import { toFinishedEntry, type CheckedEntry, type Excluder } from '../normalise/checked-entry.ts'
import { applyTrailingSlash, pathBelow, withoutQuery, type Site } from '../url/site.ts'
import { parseRule, toGlobs, withoutLocale } from './exclude-globs.ts'
import { findPage, splitLocale, type Routing } from '../languages/localise.ts'

/** A glob, a route pattern or a RegExp for the path below `site`, or a test of the whole entry. */
export type ExcludeRule = string | RegExp | ((entry: FinishedEntry) => boolean)

interface Matcher {
  label: string
  /** `aliases` are the page's other paths, which only a text rule sees. */
  test: (spellings: string[], entry: CheckedEntry, aliases: readonly string[]) => boolean
}

const NO_ALIASES: readonly string[] = []

/** `routing` is given for a source that `i18n` applies to. */
export function createExcluder(
  rules: readonly ExcludeRule[],
  site: Site,
  routing: Routing | undefined,
): Excluder | undefined {
  if (rules.length === 0) return undefined
  const matchers = rules.map((rule, index) => toMatcher(rule, index, site, routing !== undefined))
  return (entry, isInternal = false) => {
    const spellings = spellingsOf(pathBelow(entry.path, site.basePath))
    const hasAliases = routing !== undefined && !isInternal && (entry.languages ?? routing.pathnames)
    const aliases = hasAliases ? aliasesOf(entry, routing) : NO_ALIASES
    return matchers.find(({ test }) => test(spellings, entry, aliases))?.label
  }
}

/** For `/de/über-uns`: `/about`, `/de/about` and `/über-uns`, each of which a source may give for it. */
function aliasesOf(entry: CheckedEntry, routing: Routing): string[] {
  const { locale, path } = findPage(entry, routing)
  const translated = splitLocale(entry, routing.locales, routing.site).path
  return (translated === path ? [path] : [path, locale.prefix + path, translated]).flatMap(spellingsOf)
}

function spellingsOf(path: string): string[] {
  const decoded = decodePath(path)
  return decoded === path ? [path] : [path, decoded]
}

function toMatcher(rule: ExcludeRule, index: number, site: Site, isLocalised: boolean): Matcher {
  if (typeof rule === 'function') {
    return { label: `the function at exclude[${index}]`, test: (_, entry) => callRule(rule, entry) }
  }
  if (typeof rule !== 'string') {
    // Unlike test(), search() ignores the state that a global RegExp keeps between calls.
    return { label: String(rule), test: (spellings) => spellings.some((path) => path.search(rule) !== -1) }
  }
  const { origin, path: given } = parseRule(rule, site)!
  const exact = isLocalised ? withoutLocale(given) : given
  // Matched without the first slash, after which picomatch's `**` could not stand for no folder.
  const patterns = toGlobs(exact).map((glob) => picomatch.makeRe(glob.slice(1) || '/', { dot: true }))
  const matches = (path: string): boolean => {
    const bare = applyTrailingSlash(withoutQuery(path), false).slice(1) || '/'
    return path === exact || patterns.some((pattern) => pattern.test(bare))
  }
  return {
    label: JSON.stringify(rule),
    test: (spellings, entry, aliases) =>
      (origin ?? entry.origin) === entry.origin && (spellings.some(matches) || aliases.some(matches)),
  }
}

function callRule(rule: (entry: FinishedEntry) => unknown, entry: CheckedEntry): boolean {
  const result = rule(toFinishedEntry(entry))
  if (!(result instanceof Promise)) return Boolean(result)
  // Its own rejection must not end the process ahead of this error.
  void Promise.allSettled([result])
  throw new Error('an exclude function returned a promise. Use transform, which may be async.')
}

/** Bytes that are not UTF-8 stay escaped. */
function decodePath(path: string): string {
  if (!path.includes('%')) return path
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}
