import type { SitemapElement } from '@sitemill/remote'
import type { Location } from '../read/locate.ts'
import { checkLastmod } from './date-rules.ts'
import { checkField, decimalUpTo, matching } from './field-rules.ts'
import type { Flag } from './flag.ts'
import { checkAlternates, type Alternates } from './hreflang-rules.ts'
import { checkImages } from './image-rules.ts'
import { extensionNamespace } from './namespaces.ts'
import { checkNews } from './news-rules.ts'
import { checkShape, childOf, isOwn } from './structure.ts'
import { checkVideo } from './video-rules.ts'

const URL_SHAPE = { order: ['loc', 'lastmod', 'changefreq', 'priority'] }
const SITEMAP_SHAPE = { order: ['loc', 'lastmod'] }
const FREQUENCY = matching(/^(?:always|hourly|daily|weekly|monthly|yearly|never)$/, 'a known frequency')
const PRIORITY = decimalUpTo(1)

/** What a listing is there for, as bit flags. Sites keep a file for each, and so list a page in several. */
export const ROLES = { page: 1, images: 2, videos: 4, news: 8, feed: 16 } as const

/** What the rules across entries need to know of one. */
export interface EntryFacts {
  modifiedAt?: number | undefined
  alternates?: Alternates
  role: number
  /** The address of its first image or video. */
  media?: string | undefined
}

/** Checks the fields and extensions of a `<url>` or a `<sitemap>`. */
export function checkEntry(
  entry: SitemapElement,
  page: Location | undefined,
  now: number,
  flag: Flag,
): EntryFacts {
  const facts: EntryFacts = { role: ROLES.page }
  const links: SitemapElement[] = []
  const images: SitemapElement[] = []
  if (!childOf(entry, 'loc')?.text) flag('MISSING_LOC', entry, 'The entry has no <loc>, or an empty one.')
  checkShape(entry, entry.name === 'url' ? URL_SHAPE : SITEMAP_SHAPE, flag)
  for (const child of entry.children) {
    const { name } = child
    if (isOwn(child, entry)) {
      if (name === 'lastmod') facts.modifiedAt = checkLastmod(child, now, flag)
      else if (name === 'changefreq') checkField(child, FREQUENCY, 'INVALID_CHANGEFREQ', flag)
      else if (name === 'priority') checkField(child, PRIORITY, 'INVALID_PRIORITY', flag)
    } else if (extensionNamespace(child) !== undefined) {
      if (name === 'link') links.push(child)
      else if (name === 'image') {
        images.push(child)
        addRole(facts, ROLES.images, childOf(child, 'loc'))
      } else if (name === 'video') {
        checkVideo(child, page, flag)
        addRole(facts, ROLES.videos, childOf(child, 'content_loc') ?? childOf(child, 'player_loc'))
      } else {
        checkNews(child, now, flag)
        addRole(facts, ROLES.news, undefined)
      }
    }
  }
  checkImages(images, flag)
  if (links.length > 0) facts.alternates = checkAlternates(links, page, flag)
  return facts
}

/** The highest counts: an article with an image is there as news. */
function addRole(facts: EntryFacts, role: number, media: SitemapElement | undefined): void {
  if (role > facts.role) Object.assign(facts, { role, media: media?.text })
}
