import type { OmitReason } from '@sitemill/core'
import { cleanCell } from './cell.ts'
import { looksLikeDate } from './dates.ts'
import type { Field, Row } from './fields.ts'

// As people, databases and the languages of Excel write them.
const YES =
  /^(?:true|yes|[ytx1]|on|wahr|vrai|verdadero|verdadeiro|vero|waar|san[tdn]|tosi|pra[wv]da|igaz|истина|indexable|indexierbar)$/i
const NO =
  /^(?:false|no|[nf0]|-1|off|falsch|faux|falso|onwaar|falskt?|usann|epätosi|fałsz|nepravda|hamis|ложь|non-?indexable|not indexable|nicht indexierbar)$/i
export const LISTED =
  /^(?:(?:2\d\d|304)\b.*|ok|success|publish(?:ed)?|public|visible|live|active|index(?:, ?follow)?)$/i
const UNPUBLISHED =
  /^(?:(?:auto-)?draft|pending|future|scheduled|trash|archived|unpublished|deleted|inherit)$/i
const NO_PAGE =
  /^(?:(?:image|font|audio|video)\/[\w.+-]+|(?:text|application)\/(?:css|(?:x-)?javascript|json))\s*(?:;|$)/i
const NOINDEX = /\bnoindex\b|^none$/i
const ROBOTS_FIELDS = ['robots', 'secondRobots', 'robotsHeader'] as const
const TELLING_FIELDS = [
  'statusCode',
  'status',
  'visibility',
  'published',
  'draft',
  'archived',
  'indexable',
  'noindex',
] as const

/**
 * What a row's own columns say against listing it, as in a crawler's or a CMS's export.
 * `fault` is for a page that could not be asked, which may well exist.
 */
export function judgeRow(
  values: Row['values'],
  url: string,
  site: URL,
): { omit: OmitReason } | { fault: string } | undefined {
  const text = (field: Field): string => textOf(values[field])
  const why = text('whyNotIndexable')
  const says = (word: RegExp): boolean => word.test(text('status')) || word.test(text('visibility'))
  const code = /^(?:[1-5]\d\d|0)\b/.exec(text('statusCode'))?.[0] ?? /^[1-5]\d\d\b/.exec(text('status'))?.[0]
  const status = Number(code ?? 200)
  if ((status >= 300 && status < 400 && status !== 304) || /redirect/i.test(why)) return { omit: 'redirect' }
  if (status === 404 || status === 410) return { omit: 'not-found' }
  if (status === 401 || status === 403 || text('password') !== '' || says(/^private$/i))
    return { omit: 'protected' }
  if (/robots\.txt|disallowed/i.test(why + text('status')) || says(/^(?:unlisted|hidden)$/i))
    return { omit: 'hidden' }
  if (status === 0 || status >= 400)
    return { fault: `its status is ${status}, so the page could not be read. Crawl it again.` }
  if (
    says(UNPUBLISHED) ||
    NO.test(text('published')) ||
    UNPUBLISHED.test(text('published')) ||
    YES.test(text('draft')) ||
    YES.test(text('archived'))
  )
    return { omit: 'unpublished' }
  if (/canonical/i.test(why) || isElsewhere(text('canonical'), url, site)) return { omit: 'canonical' }
  const saysNoindex = says(/noindex/i) || ROBOTS_FIELDS.some((field) => NOINDEX.test(text(field)))
  if (saysNoindex || NO.test(text('indexable')) || YES.test(text('noindex'))) return { omit: 'noindex' }
  return NO_PAGE.test(text('contentType')) ? { omit: 'option' } : undefined
}

/** Of a row that is listed: a column that may speak against that, with a value that is not understood. */
export function findUnknown(values: Row['values']): { field: Field; value: string } | undefined {
  for (const field of TELLING_FIELDS) {
    const value = values[field] === undefined ? undefined : cleanCell(textOf(values[field]))
    // Beside a status code, the status is only that code in words.
    if (value === undefined || (field === 'status' && textOf(values.statusCode) !== '')) continue
    const isFlag = YES.test(value) || (NO.test(value) && field !== 'status' && field !== 'visibility')
    if (!isFlag && !LISTED.test(value) && !(field === 'published' && looksLikeDate(value)))
      return { field, value }
  }
  return undefined
}

function textOf(value: unknown): string {
  return value === undefined || typeof value === 'object'
    ? ''
    : `${value as string | number | boolean}`.trim()
}

function isElsewhere(canonical: string, url: string, site: URL): boolean {
  if (!/^(?:\/|https?:)/i.test(canonical)) return false
  return pageOf(canonical, site) !== pageOf(url, site)
}

/** What tells one page from another: neither the scheme nor a slash at the end does. */
function pageOf(address: string, site: URL): string | null {
  const below = `${site.href.replace(/\/$/, '')}/${address.replace(/^\//, '')}`
  const parsed = URL.parse(/^https?:/i.test(address) ? address : below)
  return parsed && parsed.host + parsed.pathname.replace(/\/$/, '') + parsed.search
}
