import type { ReadContext } from '@sitemill/core'
import { placeLink, templateFields } from '@sitemill/core/adapter'
import { ARCHIVE, translationIds, type Row } from './item.ts'
import type { Language } from './languages.ts'
import type { SharedOptions } from './options.ts'
import { findStart, isFrontPage, type Places } from './permalink.ts'

/** Polylang translates these whatever its settings. */
const ALWAYS_TRANSLATED = ['post', 'page', 'category', 'post_tag']

/** What the sitemap's `i18n` needs to place one of Polylang's items. */
interface Route {
  /** The item's language, as `i18n` spells it if it has it. */
  language: string
  /** The URL says where the language goes, or cannot be moved. */
  isPlaced: boolean
  /** The internal path: the URL without Polylang's own prefix. */
  path?: string | undefined
  /** Where `i18n` will list it. */
  located?: string | undefined
}

/** Gives the route of an item at a URL, or `undefined` if the sitemap has no `i18n` or the item has no language. */
export function createRouter(
  places: Places,
  { paths = {} }: SharedOptions,
  { i18n }: ReadContext,
): (row: Row, url: string) => Route | undefined {
  // A site with one language says nothing of translations.
  if (i18n === undefined || i18n.isExempt || places.languages.length < 2) return () => undefined
  const isInFolder = (placeLink(places.home, { site: places.site, home: undefined }) ?? '/') !== '/'
  const codes = new Map(
    places.languages.map((one) => [one, one.codes.find((code) => i18n.locate('/', code))]),
  )

  return (row, url) => {
    const own = findLanguage(row, places)
    if (own === undefined) return undefined
    const language = codes.get(own)
    const rule = row.id === ARCHIVE ? undefined : paths[row.type]
    const isUsersPath =
      typeof rule === 'function' || (rule !== undefined && templateFields(rule).includes('lang'))
    const path = isUsersPath ? url : withoutPrefix(url, own)
    const isFixed = url.includes('?') || (rule === undefined && isInFolder)
    const namesLanguage = path === `/${own.slug}` || path.split('/').slice(0, -1).includes(own.slug)
    if (language === undefined || isFixed || namesLanguage)
      return { language: language ?? own.hreflang, isPlaced: true }
    const located = i18n.locate(path, language)
    return { language, isPlaced: false, path: isUsersPath ? undefined : path, located }
  }
}

/**
 * An id that an item and its translations have in common. A type has one archive and a site one front page, so
 * their translations are known even where the API names none.
 */
export function pageIdOf(row: Row, places: Places): string | undefined {
  const [first, other] = translationIds(row)
  if (other !== undefined) return `${places.home} ${row.type} ${first}`
  return row.id === ARCHIVE || isFrontPage(row, places) ? `${places.home} ${row.type}` : undefined
}

/** Polylang's free edition tells the REST API no item's language, but its links do. */
function findLanguage({ lang, link, type }: Row, places: Places): Language | undefined {
  const { languages, home } = places
  if (lang !== undefined) return languages.find(({ slug }) => slug === lang)
  const url = new URL(link, home)
  const start = findStart(url, places)
  const named = languages.find(
    ({ slug }) => start.pathname.endsWith(`/${slug}/`) || url.searchParams.get('lang') === slug,
  )
  const isTranslated = ALWAYS_TRANSLATED.includes(type) || url.host !== new URL(home).host
  return named ?? (isTranslated ? languages.find((language) => language.home === start.href) : undefined)
}

function withoutPrefix(url: string, { slug }: Language): string {
  const prefix = [`/language/${slug}`, `/${slug}`].find((one) => url === one || url.startsWith(`${one}/`))
  return url.slice(prefix?.length ?? 0) || '/'
}
