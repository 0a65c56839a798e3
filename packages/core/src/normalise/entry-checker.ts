import type { ChangeFrequency } from '../entry.ts'
import { describeValue } from '../errors/describe.ts'
import type { SourceLog } from '../report/build-log.ts'
import { checkAlternates } from './alternates.ts'
import type { CheckedEntry } from './checked-entry.ts'
import { digestContent } from './content-hash.ts'
import {
  checkDate,
  checkLink,
  checkList,
  checkNumber,
  isAbsent,
  keyText,
  type FieldContext,
} from './fields.ts'
import { ForeignNames } from './foreign-names.ts'
import { checkNews } from './news.ts'
import {
  applyTrailingSlash,
  isOnSite,
  MAX_URL_LENGTH,
  withoutQuery,
  type Location,
  type Site,
} from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import { checkTranslation } from './translation.ts'
import { checkUsualEntry } from './usual-entry.ts'
import { checkVideo } from './video.ts'

const FREQUENCIES = ['always', 'hourly', 'daily', 'weekly', 'monthly', 'yearly', 'never'] as const
const PRIORITY_RANGE = [0, 1, 4] as const
const MAX_IMAGES = 1000
const TOO_LONG = 'it is over 2,048 characters when encoded. Shorten it.'
// A place within the page, as in `/faq#returns`. Any other "#" is a hash route or part of a name, as in `/tags/c#`.
const ANCHOR = /^[^#]*[^#/]#[a-z][\w-]*$/i
// What a missing value, an unfilled template or a host without its scheme leaves in a path.
const LOOKS_WRONG =
  /\/(?:\/|(?:undefined|null|NaN|:[a-z]\w*|%5B[^/]+%5D|\$%7B[^/]+|www\.[^/]+\.[a-z]+)(?![^/?]))/

const NO_FIELDS: Readonly<Record<string, unknown>> = {}

/** Turns whatever one source gives into checked entries, and reports all that it skips or drops. */
export class EntryChecker implements FieldContext {
  readonly site: Site
  readonly #log: SourceLog
  #path = ''
  readonly #names = new ForeignNames()

  constructor(site: Site, log: SourceLog) {
    this.site = site
    this.#log = log
  }

  /** `previousPath` is that of the entry before a transform, whose doubts were reported already. */
  check(input: unknown, previousPath?: string): CheckedEntry | undefined {
    const isEntry = typeof input === 'object' && input !== null && !(input instanceof URL)
    const fields = isEntry ? (input as typeof NO_FIELDS) : NO_FIELDS
    const url = isEntry ? fields.url : input
    const misnamed = this.#names.describe(fields)
    if (misnamed !== undefined) this.#log.notice(misnamed)
    const usual = checkUsualEntry(url, fields, this.site)
    if (usual !== undefined) return usual
    const location = this.#locate(url, input)
    if (location === undefined) return undefined
    const { origin, path } = location
    this.#path = path
    if (LOOKS_WRONG.test(path) && path !== previousPath && LOOKS_WRONG.test(withoutQuery(path))) {
      this.doubt(
        'path',
        path,
        'looks like a missing value or an unfilled template. Check the code that builds it.',
      )
    }
    const { lastModified, changeFrequency, priority, images, videos, news, alternates } = fields
    return {
      origin,
      path,
      lastModified: checkDate('lastModified', lastModified, this),
      changeFrequency: isAbsent(changeFrequency) ? undefined : this.#checkFrequency(changeFrequency),
      priority: isAbsent(priority) ? undefined : checkNumber('priority', priority, PRIORITY_RANGE, this),
      images: isAbsent(images) ? undefined : this.#checkImages(images),
      videos: isAbsent(videos) ? undefined : this.#checkVideos(videos, origin + path),
      news: isAbsent(news) ? undefined : checkNews(news, this),
      languages: isAbsent(alternates) ? undefined : checkAlternates(alternates, this),
      key: keyText(fields.key),
      contentHash: digestContent(fields.contentHash),
      translation: isAbsent(fields.translation) ? undefined : checkTranslation(fields.translation),
      isAsGiven: undefined,
    }
  }

  drop(field: string, value: unknown, reason: string): void {
    this.#log.drop(`Dropped the ${field} of ${this.#path}: ${describeValue(value)} ${reason}`, value)
  }

  doubt(field: string, value: unknown, reason: string): void {
    const owner = field === 'path' ? '' : ` of ${this.#path}`
    this.#log.doubt(`Kept the ${field}${owner}, but ${describeValue(value)} ${reason}`, value)
  }

  #locate(url: unknown, input: unknown): Location | undefined {
    const text = typeof url === 'string' ? url : url instanceof URL ? url.href : undefined
    if (text === undefined) return this.#skip(url, whyNoUrl(input))
    const { site } = this
    const location = resolveUrl(text, site)
    if (location === undefined)
      return this.#skip(
        text,
        text.length > MAX_URL_LENGTH ? TOO_LONG : 'it is neither a path nor an http(s) URL.',
      )
    if (!isOnSite(location, site)) {
      return this.#skip(text, `it is not on ${site.origin + site.basePath}. Give a path, or correct "site".`)
    }
    location.path = applyTrailingSlash(location.path, site.trailingSlash)
    if (text.includes('#') && !ANCHOR.test(text)) {
      const advice =
        'Search engines ignore a fragment, so give each page its own path, and write %23 for a "#" within one.'
      this.#log.doubt(
        `Listed ${describeValue(text)} as ${location.path}, without the "#" and what follows. ${advice}`,
        text,
      )
    }
    const fits = location.origin.length + location.path.length <= MAX_URL_LENGTH
    return fits ? location : this.#skip(text, TOO_LONG)
  }

  #skip(url: unknown, reason: string): undefined {
    this.#log.skip(`Skipped ${url === undefined ? 'an entry' : describeValue(url)}: ${reason}`, url)
    return undefined
  }

  #checkFrequency(value: unknown): ChangeFrequency | undefined {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined
    const frequency = FREQUENCIES.find((known) => known === word)
    if (frequency === undefined)
      this.drop('changeFrequency', value, `must be one of ${FREQUENCIES.join(', ')}.`)
    return frequency
  }

  #checkImages(value: unknown): string[] | undefined {
    const listed = checkList(value, (image) => checkLink('image', image, this))
    const images = listed !== undefined && listed.length > 1 ? [...new Set(listed)] : listed
    if (images === undefined || images.length <= MAX_IMAGES) return images
    this.drop('last images', images[MAX_IMAGES], 'is past the limit of 1,000 images.')
    return images.slice(0, MAX_IMAGES)
  }

  #checkVideos(value: unknown, page: string): CheckedEntry['videos'] {
    const videos = checkList(value, (video) => checkVideo(video, this))
    for (const { title, content_loc, player_loc } of videos ?? []) {
      if (content_loc === page || player_loc === page)
        this.doubt(
          'video',
          title,
          "names its own page, which Google refuses. Give the file's or the player's URL.",
        )
    }
    return videos
  }
}

function whyNoUrl(input: unknown): string {
  if (Array.isArray(input)) return 'it is a list inside a list. Use flat() or yield*.'
  if (input instanceof Promise) return 'it is a promise. Wrap the list in Promise.all().'
  if ('loc' in Object(input)) return 'it has no url. Write url for loc.'
  return "it has no url. Give a path, or { url: '/about' }."
}
