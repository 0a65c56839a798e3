import { StringDecoder } from 'node:string_decoder'
import type { ListedPage, Memory, Past } from '../dates/content-dates.ts'
import { describeError } from '../errors/describe.ts'
import { parseDate } from '../normalise/date.ts'
import type { BuildLog } from '../report/build-log.ts'
import type { Plan } from '../sitemap/plan.ts'
import type { Site } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import { isIndex, textOf, type Pieces, type Place } from './place.ts'
import { hasDatesMark, memoryName } from './root-marks.ts'

const MIN_LOST_DATES = 20
/** The pages of so few bytes die young. Larger batches outlive collections, and the heap grows to make room. */
const BYTES_AT_ONCE = 16_384

/**
 * What the writer knows of earlier dates: a memory, and the sitemap that goes with it. The live site's memory comes
 * first, since the folder's may be an old one that was committed, which would date the same changes at each build.
 */
export function pastOf(places: readonly Place[], { name, site }: Plan, log: BuildLog): Past {
  let listing = places
  return {
    async memory() {
      let memory: Memory
      for (const place of places.toReversed()) {
        try {
          const [bytes, root] = [await place.readMemory(), await place.readRoot()]
          if (bytes !== undefined) {
            // A site generator may have put a fresh sitemap in the place of ours, and that one lists new pages too.
            listing = hasDatesMark(root, name) ? [place] : []
            return bytes
          }
          if (hasDatesMark(root, name))
            memory ??= { lost: `is missing: there is no ${memoryName(name)} beside ${name}.xml` }
        } catch (error) {
          memory ??= { lost: `could not be read (${describeError(error).replace(/\.$/, '')})` }
        }
      }
      return memory
    },
    async *listed() {
      for (const place of listing) yield* listPages(place, site, log)
    },
  }
}

async function* listPages(place: Place, site: Site, log: BuildLog): AsyncGenerator<ListedPage[]> {
  // Reading the memory has reported a root file that can't be read.
  const [read] = await Promise.allSettled([place.readRoot()])
  const root = read.status === 'fulfilled' ? read.value : undefined
  if (root === undefined) return
  if (!isIndex(root)) yield* readPages([root], site)
  let failure: string | undefined
  for (const shard of await place.listShards(root)) {
    try {
      yield* readPages(place.readShard(shard), site)
    } catch (error) {
      failure ??= describeError(error)
    }
  }
  if (failure !== undefined)
    log.warn({ code: 'NOTICE', message: `Some dates of the last sitemap could not be read. ${failure}` })
}

async function* readPages(xml: Pieces, site: Site): AsyncGenerator<ListedPage[]> {
  const decoder = new StringDecoder()
  let rest = ''
  for await (const piece of xml) {
    for (let at = 0; at < piece.length; at += BYTES_AT_ONCE) {
      const urls = (rest + decoder.write(piece.subarray(at, at + BYTES_AT_ONCE))).split('</url>')
      rest = urls.pop()!
      yield urls.map((url) => toPage(url, site)).filter((page) => page !== undefined)
    }
  }
}

function toPage(xml: string, site: Site): ListedPage | undefined {
  const location = resolveUrl(textOf(xml, 'loc') ?? '', site)
  if (location === undefined) return undefined
  // The old sitemap may be of the site's last address.
  const origin = site.localeOrigins.includes(location.origin) ? location.origin : site.origin
  return { origin, path: location.path, lastModified: parseDate(textOf(xml, 'lastmod')) }
}

/** Another tool's sitemap, such as Hugo's, may have true dates that no source gives. */
export async function warnOfLostDates(
  before: { dated: number; place: Place },
  after: { urlCount: number; dated: number },
  site: Site,
  log: BuildLog,
): Promise<void> {
  const lost = Math.min(before.dated, after.urlCount) - after.dated
  if (lost <= after.dated || lost < Math.min(MIN_LOST_DATES, after.urlCount / 2)) return
  if (await isStamped(listPages(before.place, site, log))) return
  const problem = `The last sitemap gave ${before.dated} URLs a date, and this one gives ${after.dated}.`
  const advice = `To keep such dates, give the entries "lastModified" or "contentHash", or for HTML, set dates: 'content' (--dates content on the command line).`
  log.warn({ code: 'NOTICE', message: `${problem} ${advice}` })
}

/** Dates with milliseconds, all within a minute, are the time of a build, as next-sitemap's are. They are no loss. */
async function isStamped(listed: AsyncIterable<ListedPage[]>): Promise<boolean> {
  let first: number | undefined
  for await (const pages of listed) {
    for (const date of pages.flatMap(({ lastModified }) => lastModified ?? [])) {
      first ??= Date.parse(date)
      if (!date.includes('.') || Math.abs(Date.parse(date) - first) > 60_000) return false
    }
  }
  return true
}
