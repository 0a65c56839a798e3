import type { FinishedEntry } from '../entry.ts'
import { toFinishedEntry, type CheckedEntry, type Excluder } from '../normalise/checked-entry.ts'
import { pathBelow, type Site } from '../url/site.ts'
import { TextRules } from './text-rules.ts'
import { findPage, splitLocale, type Routing } from '../languages/localise.ts'

/** A glob, a route pattern or a RegExp for the path below `site`, or a test of the whole entry. */
export type ExcludeRule = string | RegExp | ((entry: FinishedEntry) => boolean)

/** `routing` is given for a source that `i18n` applies to. */
export function createExcluder(
  rules: readonly ExcludeRule[],
  site: Site,
  routing: Routing | undefined,
): Excluder | undefined {
  if (rules.length === 0) return undefined
  const texts = TextRules.of(rules, site, routing !== undefined)
  const others = rules.filter((rule) => typeof rule !== 'string')
  return (entry, isInternal = false) => {
    const spellings = spellingsOf(pathBelow(entry.path, site.basePath))
    // Only a text rule sees the page's other paths.
    const hasAliases =
      routing !== undefined && !isInternal && (entry.languages ?? entry.translation ?? routing.pathnames)
    const text = texts.find(
      entry.origin,
      hasAliases ? [...spellings, ...aliasesOf(entry, routing)] : spellings,
    )
    if (text !== undefined) return JSON.stringify(text)
    const rule = others.find((one) =>
      // Unlike test(), search() ignores the state that a global RegExp keeps between calls.
      typeof one === 'function' ? callRule(one, entry) : spellings.some((path) => path.search(one) !== -1),
    )
    return typeof rule === 'function' ? `the function at exclude[${rules.indexOf(rule)}]` : rule?.toString()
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
