import { isRecord } from '../options/check-options.ts'
import { isAbsent, type FieldContext } from './fields.ts'
import { HREFLANG_ADVICE, parseHreflang } from './hreflang.ts'
import { applyTrailingSlash, isOnSite, MAX_URL_LENGTH, type Site } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'

export function checkAlternates(
  alternates: unknown,
  context: FieldContext,
): Record<string, string> | undefined {
  const given = isRecord(alternates) ? alternates.languages : alternates
  if (!isRecord(given)) {
    if (!isAbsent(given))
      context.drop('alternates', given, "must look like { languages: { fr: '/fr/page' } }.")
    return undefined
  }
  let languages: Record<string, string> | undefined
  for (const code of Object.keys(given)) {
    const value = given[code]
    if (isAbsent(value)) continue
    const hreflang = parseHreflang(code)
    const url = resolveAlternate(value instanceof URL ? value.href : value, context.site)
    if (hreflang === undefined) context.drop('alternate', code, `is no hreflang code. ${HREFLANG_ADVICE}`)
    else if (url === undefined)
      context.drop(`alternate for ${hreflang}`, value, 'must be a path or an http(s) URL.')
    else if ((languages?.[hreflang] ?? url) !== url)
      context.drop('alternate', code, `repeats ${hreflang}. Keep one.`)
    else (languages ??= {})[hreflang] = url
  }
  return languages
}

/** An alternate on the site is spelt as its own entry is, or the two would not point at each other. */
function resolveAlternate(value: unknown, site: Site): string | undefined {
  const location = typeof value === 'string' ? resolveUrl(value, site) : undefined
  if (location === undefined) return undefined
  const { origin, path } = location
  const url = origin + (isOnSite(location, site) ? applyTrailingSlash(path, site.trailingSlash) : path)
  return url.length <= MAX_URL_LENGTH ? url : undefined
}
