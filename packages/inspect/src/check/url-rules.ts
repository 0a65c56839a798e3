import { describeValue } from '@sitemill/core/adapter'
import { LIMITS } from '@sitemill/core/internal'
import type { SitemapElement } from '@sitemill/remote'
import { locate, withoutQuery, type Location } from '../read/locate.ts'
import { formatCount } from '../text/format.ts'
import type { Flag } from './flag.ts'

const PLAIN = /^[\w.~!$'()*+,;=:@/?-]*$/
const ILLEGAL = /[\s<>"\\]|%(?![\da-f]{2})/i
const UNENCODED = /[^ -~]|[{}|^`[\]]/u
/** What a missing value, an unfilled template, a doubled slash or a host without its scheme leaves in a path. */
const LEFTOVER =
  /(?<=\/)(?:undefined|null|NaN|:[a-z]\w*|%5B[^/]{1,99}%5D|\$?%7B[^/]{1,99}%7D|www\.[^/]{1,99}\.[a-z]+)(?=\/|$)|\/\//
/** The escape of a space, a mark or a letter in UTF-8, escaped again. A bare "%25" may well be a percent sign. */
const ENCODED_TWICE = /%25(?:2[\da-f]|3[a-f]|40|5[b-e]|7[b-d]|[c-f][\da-f]%25[89ab][\da-f])/i
const SITEMAP_FILE = /^(?=[^?]*sitemap)[^?]*\.xml(?:\.gz)?(?:\?|$)/i
/** In the site's root or a language's. Deeper down, a number is more likely an id. */
const ERROR_PAGE =
  /^(?:\/[a-z]{2}(?:-[a-z]{2,4})?)?\/(?:(?:404|_not-found)(?:\.html?|\/|\/index\.html)?|500\.html)$/i
const IPV6_HOST = /^https?:\/\/\[[\da-f:.]+\]/i

/** Checks the URL of a page or a listed file, and gives its one spelling if it has any. */
export function checkUrl(url: string, at: SitemapElement, flag: Flag): Location | undefined {
  if (url.length > LIMITS.urlLength) flag('URL_TOO_LONG', at, `It has ${formatCount(url.length)} characters.`)
  const location = locate(url)
  if (location === undefined) flag('INVALID_URL', at, 'It is not a whole http or https URL.')
  else if (!PLAIN.test(url)) checkCharacters(url, at, flag)
  const leftover = location && LEFTOVER.exec(withoutQuery(location.path))?.[0]
  // Brackets as written are an error already.
  if (leftover !== undefined && !withoutQuery(url).includes('[')) {
    flag(
      'SUSPICIOUS_URL',
      at,
      `Its path has ${describeValue(leftover)}, which looks like a slip in a template.`,
    )
  }
  return location
}

/** Reports a path that is listed as a page, and is named like something else. `folder` is its sitemap's. */
export function checkIsPage(path: string, folder: string, at: SitemapElement, flag: Flag): void {
  if (SITEMAP_FILE.test(path))
    flag('SITEMAP_AS_PAGE', at, 'It is named like a sitemap, whose own URLs were not read.')
  else if (ERROR_PAGE.test(path.startsWith(`${folder}/`) ? path.slice(folder.length) : path))
    flag('ERROR_PAGE_URL', at, 'It is named like an error page.')
}

function checkCharacters(url: string, at: SitemapElement, flag: Flag): void {
  const rest = url.replace(IPV6_HOST, '')
  // Crawlers take brackets in a query, where PHP's lists put them.
  const illegal = (ILLEGAL.exec(rest) ?? /[[\]]/.exec(withoutQuery(rest)))?.[0]
  const unencoded = UNENCODED.exec(rest)?.[0]
  if (illegal !== undefined) flag('INVALID_URL', at, `It has a bare ${describeValue(illegal)}.`)
  else if (unencoded !== undefined) flag('UNENCODED_URL', at, `It has a bare ${describeValue(unencoded)}.`)
  const twice = ENCODED_TWICE.exec(withoutQuery(rest))?.[0]
  if (twice !== undefined) flag('TWICE_ENCODED_URL', at, `Its path has ${describeValue(twice)}.`)
  if (url.includes('#')) flag('SUSPICIOUS_URL', at, 'It has a fragment, which crawlers drop.')
  if (url.includes('&amp;')) flag('SUSPICIOUS_URL', at, 'Its "&" is escaped twice, as "&amp;amp;".')
}
