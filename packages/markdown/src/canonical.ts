import { parseHreflang, placeLink } from '@sitemill/core/adapter'
import { headTags } from './flags.ts'
import type { FrontMatter } from './front-matter.ts'

const NAMES = ['canonical', 'canonicalUrl', 'canonicalLink', 'seo.canonical', 'seo.canonicalUrl']
const FULL_URL = /^(?:https?:)?\/\//i

/** Whether the file names another page than its own `url` as canonical. Only a URL or a path from the root counts. */
export function isCanonicalElsewhere(
  frontMatter: FrontMatter,
  url: string,
  site: string | undefined,
): boolean {
  const canonical = [
    ...frontMatter.find(...NAMES).map(({ text = '' }) => text),
    ...headTags(frontMatter).flatMap(({ rel, href }) => (rel === 'canonical' ? String(href) : [])),
  ].find((text) => /^(?:\/|https?:\/\/)[^{]*$/i.test(text))
  if (canonical === undefined) return false
  // A source that is read alone knows no site, so only the paths can be compared.
  const base = site ?? URL.parse('/', canonical)?.origin ?? 'https://site.invalid'
  const locate = (link: string): string => (FULL_URL.test(link) ? link : `${base}/${link.replace(/^\//, '')}`)
  const pageOf = (link: string): string =>
    (placeLink(link, { site: base, home: undefined }) ?? link).replace(/(?:\/index)?\.html$|\/$/, '')
  // A canonical path may be written with the site's base path or without it.
  const named = [locate(canonical), URL.parse(canonical, base)?.href ?? canonical].map(pageOf)
  return ![...named, ...named.map(withoutLanguage)].includes(pageOf(locate(url)))
}

/** `i18n` may put a language in front of the file's own path. */
function withoutLanguage(path: string): string {
  return path.replace(/^\/([^/]+)/, (folder, name: string) =>
    parseHreflang(name) === undefined ? folder : '',
  )
}
