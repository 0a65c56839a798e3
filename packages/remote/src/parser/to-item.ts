import type { ChangeFrequency } from '@sitemill/core'
import { toNews, toVideo } from './extensions.ts'
import { isOwnValue } from './misplaced.ts'
import type { SitemapElement, SitemapItem } from './shapes.ts'
import { childText, toChoice, toNumber } from './values.ts'

const FREQUENCIES: readonly ChangeFrequency[] = [
  'always',
  'hourly',
  'daily',
  'weekly',
  'monthly',
  'yearly',
  'never',
]
const WEB_URL = /^https?:\/\/\S+$/i
/** Of Atom 1.0, Atom 0.3, RSS 2.0 and Dublin Core, with the dates of a change before those of publication. */
const FEED_DATES = ['updated', 'modified', 'published', 'issued', 'pubDate', 'date']

/** The item that an entry stands for, unless it names no URL. */
export function toItem(entry: SitemapElement): SitemapItem | undefined {
  switch (entry.name) {
    case 'url':
    case 'sitemap':
      return fromSitemap(entry, entry.name)
    case 'item':
      return fromFeed(entry, ownText(entry, 'link') ?? asWebUrl(ownText(entry, 'guid')))
    case 'entry':
      return fromFeed(entry, atomLink(entry))
    default:
      return undefined
  }
}

function fromSitemap(entry: SitemapElement, type: SitemapItem['type']): SitemapItem | undefined {
  const url = ownText(entry, 'loc') ?? asWebUrl(entry.text)
  if (url === undefined) return undefined
  const item: SitemapItem = { type, url }
  for (const child of entry.children) {
    // What follows another page's <loc> is that page's.
    if (isOwnValue(child, 'loc', entry) && child.text !== url) break
    addField(item, child)
  }
  return item
}

/** Of a field that is given twice, the first counts. */
function addField(item: SitemapItem, field: SitemapElement): void {
  switch (field.name) {
    case 'lastmod':
      if (field.text !== '') item.lastModified ??= field.text
      return
    case 'changefreq': {
      const frequency = toChoice(field.text, FREQUENCIES)
      if (frequency !== undefined) item.changeFrequency ??= frequency
      return
    }
    case 'priority': {
      const priority = toNumber(field.text)
      if (priority !== undefined) item.priority ??= priority
      return
    }
    case 'image': {
      const image = childText(field, 'loc')
      if (image !== undefined) (item.images ??= []).push(image)
      return
    }
    case 'video':
      ;(item.videos ??= []).push(toVideo(field))
      return
    case 'news':
      item.news ??= toNews(field)
      return
    case 'link': {
      const code = field.attributes.hreflang?.trim()
      const href = alternateHref(field)
      if (!code || href === undefined) return
      const { languages } = (item.alternates ??= { languages: {} })
      if (!Object.hasOwn(languages, code)) languages[code] = href
    }
  }
}

function fromFeed(entry: SitemapElement, url: string | undefined): SitemapItem | undefined {
  if (url === undefined) return undefined
  const lastModified = FEED_DATES.map((name) => childText(entry, name)).find(Boolean)
  return lastModified === undefined ? { type: 'url', url } : { type: 'url', url, lastModified }
}

function atomLink({ children }: SitemapElement): string | undefined {
  const links = children.filter((child) => child.name === 'link' && alternateHref(child) !== undefined)
  const link = links.find(({ attributes }) => (attributes.type ?? 'html').includes('html')) ?? links[0]
  return link && alternateHref(link)
}

function alternateHref({ attributes: { rel = 'alternate', href } }: SitemapElement): string | undefined {
  return (rel.trim().toLowerCase() === 'alternate' && href?.trim()) || undefined
}

function ownText(entry: SitemapElement, name: string): string | undefined {
  return entry.children.find((child) => isOwnValue(child, name, entry))?.text
}

function asWebUrl(text: string | undefined): string | undefined {
  return text !== undefined && WEB_URL.test(text) ? text : undefined
}
