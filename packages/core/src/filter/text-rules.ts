import { compileGlob, fixedStartOf } from '../url/glob.ts'
import { applyTrailingSlash, pathBelow, withoutQuery, type Site } from '../url/site.ts'

const LOCALE_SEGMENT = /^\/(?:\[(?:locale|lang|language|lng)\]|:(?:locale|lang|language|lng))(?:\/|$)/i

interface Rule {
  text: string
  /** Set if the rule names a locale's own domain. */
  origin: string | undefined
}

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

/** Whether a rule's path stands for itself alone. With a query it does, since a pattern never sees one. */
export function isPlainPath(path: string): boolean {
  return !/[*[({\\|]|[/.@~_-]:|\?(?!.*=)/.test(path)
}

/** Every source, and every call of `pageAlternates`, asks for the same rules. */
const prepared = new WeakMap<Site, { rules: unknown; byUse: (TextRules | undefined)[] }>()

/** The `exclude` rules that are text. Plain paths are looked up, and patterns by their start, so thousands cost little. */
export class TextRules {
  readonly #byPath = new Map<string, Rule[]>()
  readonly #byStart = new Map<string, (Rule & { regExp: RegExp })[]>()
  readonly #startLengths = new Set<number>()

  static of(rules: readonly unknown[], site: Site, isLocalised: boolean): TextRules {
    if (prepared.get(site)?.rules !== rules) prepared.set(site, { rules, byUse: [] })
    return (prepared.get(site)!.byUse[Number(isLocalised)] ??= new TextRules(rules, site, isLocalised))
  }

  private constructor(rules: readonly unknown[], site: Site, isLocalised: boolean) {
    for (const text of rules) {
      if (typeof text !== 'string') continue
      const { origin, path: given } = parseRule(text, site)!
      // With `i18n`, the route `/[locale]/cart` is the page `/cart`, in the locale with no prefix too.
      const path = isLocalised ? given.replace(LOCALE_SEGMENT, '/') : given
      // A pattern also matches its own text, as the page `/wiki/Mercury_(planet)` needs.
      this.#byPath.set(path, [...(this.#byPath.get(path) ?? []), { text, origin }])
      const regExp = isPlainPath(path) ? undefined : compileGlob(path)
      if (regExp === undefined) continue
      const start = fixedStartOf(path)
      this.#byStart.set(start, [...(this.#byStart.get(start) ?? []), { text, origin, regExp }])
      this.#startLengths.add(start.length)
    }
  }

  /** A rule that matches one of a URL's paths. */
  find(origin: string, paths: readonly string[]): string | undefined {
    const applies = (rule: Rule): boolean => (rule.origin ?? origin) === origin
    for (const path of paths) {
      const bare = applyTrailingSlash(withoutQuery(path), false)
      const rule =
        this.#byPath.get(path)?.find(applies) ??
        (bare === path ? undefined : this.#byPath.get(bare)?.find(applies)) ??
        this.#findPattern(bare, applies)
      if (rule !== undefined) return rule.text
    }
    return undefined
  }

  #findPattern(path: string, applies: (rule: Rule) => boolean): Rule | undefined {
    for (const length of this.#startLengths) {
      const rules = this.#byStart.get(path.slice(0, length))
      const rule = rules?.find((one) => applies(one) && one.regExp.test(path === '/' ? '' : path))
      if (rule !== undefined) return rule
    }
    return undefined
  }
}
