import { linkPage } from '../languages/link-page.ts'
import { describeValue } from '../errors/describe.ts'
import { createExcluder } from '../filter/exclude.ts'
import { matchLocale } from '../languages/locales.ts'
import { asInternal, findPage } from '../languages/localise.ts'
import { relocate } from '../normalise/checked-entry.ts'
import { applyTrailingSlash, isOnSite } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import { optionError, suggest } from '../options/check-options.ts'
import { planOf, type Sitemap } from './create-sitemap.ts'
import { routingOf } from './plan.ts'

/** One page's canonical URL and hreflang links, by the rules that link the sitemap's. It reads no source. */
export function alternatesOf(
  caller: string,
  sitemap: Sitemap,
  path: string,
  name?: string,
): { canonical: string; languages?: Record<string, string> } {
  const plan = planOf(caller, sitemap)
  const { site, options } = plan
  const location = typeof path === 'string' ? resolveUrl(path, site) : undefined
  if (location === undefined || !isOnSite(location, site)) {
    throw optionError(
      caller,
      `the second argument must be a path such as '/about', not ${describeValue(path)}.`,
    )
  }
  const entry = relocate({}, { ...location, path: applyTrailingSlash(location.path, site.trailingSlash) })
  const routing = routingOf(plan)
  if (routing === undefined) {
    if (name !== undefined) throw optionError(caller, `a locale needs "i18n" in createSitemap().`)
    return { canonical: entry.origin + entry.path }
  }

  const page = findPage(entry, routing)
  const locale = name === undefined ? page.locale : matchLocale(String(name), routing.locales)
  if (locale === undefined) {
    const advice = suggest(
      String(name),
      routing.locales.map((one) => one.name),
    )
    throw optionError(caller, `${describeValue(name)} is not in "i18n.locales". ${advice}`)
  }
  const excluder = createExcluder(options.exclude ?? [], site, routing)
  const translations = linkPage([{ ...page, source: '', entry }], { ...routing, expand: true, excluder })
  const own = translations.find((one) => one.locale === locale)?.entry ?? entry
  const canonical = own.origin + own.path
  // No page links to an excluded one, and only the sources know which translations exist without `expand`.
  const isLinked =
    options.i18n?.expand !== false && excluder?.(asInternal(entry, routing), true) === undefined
  return isLinked && own.languages ? { canonical, languages: own.languages } : { canonical }
}
