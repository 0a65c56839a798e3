import type { ReadContext } from '@sitemill/core'
import type { Row } from './item.ts'
import type { ReadRows } from './listing.ts'
import type { Notes } from './notes.ts'
import { USE_THE_PLUGIN } from './site-plugins.ts'

/** How many items of each list are looked at to tell whether a mark is on everything. */
export const SAMPLE_SIZE = 300

/**
 * A mark that leaves an item out, unless the whole backend has it. A headless one often does, which says nothing
 * of the front end.
 */
interface Mark {
  /** `false` shows that the mark is not on everything. `undefined` shows nothing. */
  isOn: (row: Row) => boolean | undefined
  /** The share of items that may lack a mark that is still taken to be on everything. */
  tolerance: number
  remove: (row: Row) => Row
  warning: string
}

function doubtfulMarks(site: string | undefined): Record<string, Mark> {
  const siteHost = site === undefined ? undefined : new URL(site).host
  const noindex: Mark = {
    isOn: (row) => row.isNoindex,
    tolerance: 0,
    remove: (row) => ({ ...row, isNoindex: undefined }),
    warning: `The SEO plugin marks everything noindex, as it does when WordPress discourages search engines, so its marks are ignored. ${USE_THE_PLUGIN}`,
  }
  const canonicalOnAnotherHost: Mark = {
    isOn({ canonical, link, omitted }) {
      if (canonical === undefined || omitted) return undefined
      if (canonical === link) return false
      const host = URL.parse(canonical, link)?.host
      return host !== siteHost && host !== URL.parse(link)?.host
    },
    tolerance: 0,
    remove: (row) => ({ ...row, canonical: undefined }),
    warning:
      'The SEO plugin gives nearly everything a canonical URL on another host than "site", as it may for a preview or after a move, so those canonical URLs are ignored. Check "site".',
  }
  // Yoast renews a stored permalink when its post is saved, so after a move a few are right.
  const canonicalAtFormerHost: Mark = {
    ...canonicalOnAnotherHost,
    isOn: (row) => canonicalOnAnotherHost.isOn(row) && pathOf(row.canonical!) === pathOf(row.link),
    tolerance: 0.1,
  }
  return { noindex, canonicalAtFormerHost, canonicalOnAnotherHost }
}

function pathOf(url: string): string {
  return url.replace(/^https?:\/\/[^/]*/, '')
}

/**
 * Removes each mark that is on everything. That is settled at the first marked item, from the start of each of the
 * sample lists, so that no page has to wait, and a lookup comes to the same verdict as a full read.
 */
export async function* ignoreBlanketMarks(
  pages: AsyncIterable<Row[]>,
  samples: readonly ReadRows[],
  { isBlanket }: Notes,
  context: ReadContext,
): AsyncGenerator<Row[]> {
  const marks = Object.entries(doubtfulMarks(context.site))
  for await (let rows of pages) {
    for (const [name, mark] of marks) {
      if (countUnmarked(rows, mark) > mark.tolerance * SAMPLE_SIZE) isBlanket[name] ??= false
      else if (rows.some(mark.isOn)) isBlanket[name] ??= await isOnEverything(mark, samples, context)
      if (isBlanket[name]) rows = rows.map((row) => (mark.isOn(row) ? mark.remove(row) : row))
    }
    yield rows
  }
  const warnings = marks.filter(([name]) => isBlanket[name]).map(([, mark]) => mark.warning)
  for (const warning of new Set(warnings)) context.warn(warning)
}

async function isOnEverything(
  mark: Mark,
  samples: readonly ReadRows[],
  context: ReadContext,
): Promise<boolean> {
  const aside = { ...context, resumeFrom: undefined, checkpoint: undefined, skip() {} }
  const seen: Row[] = []
  for (const read of samples) {
    const end = seen.length + SAMPLE_SIZE
    for await (const rows of read(aside)) {
      seen.push(...rows)
      if (countUnmarked(seen, mark) > mark.tolerance * SAMPLE_SIZE) return false
      if (seen.length >= end) break
    }
  }
  return countUnmarked(seen, mark) <= mark.tolerance * seen.length && areMostMarked(seen, mark.isOn)
}

function countUnmarked(rows: readonly Row[], { isOn }: Mark): number {
  return rows.filter((row) => isOn(row) === false).length
}

/** An SEO plugin gives no verdict on some items, and on none of a type that it does not manage. */
function areMostMarked(rows: readonly Row[], isOn: Mark['isOn']): boolean {
  const marked = rows.filter(isOn)
  const types = new Set(marked.map(({ type }) => type))
  return marked.length * 2 > rows.filter(({ type }) => types.has(type)).length
}
