import type { Entry, EntryInput, SourceContext } from '@sitemill/core'
import { applyEntryOption, describeValue, isRecord, parseDate } from '@sitemill/core/adapter'
import { isBuilding } from '../app/phase.ts'
import type { NextRoutesOptions } from './options.ts'
import type { JudgedPage } from './verdict.ts'

/** The date in a page's metadata, which Next writes as `article:modified_time`. */
export function readModified({ openGraph }: Record<string, unknown>): string | undefined {
  const time = isRecord(openGraph) ? openGraph.modifiedTime : undefined
  return typeof time === 'string' ? time || undefined : parseDate(time)
}

/** Each page's entry, with the page's own date or its hash, after the user's `entry`. */
export function toEntries(
  pages: ReadonlyMap<string, JudgedPage>,
  { dates, entry }: Pick<NextRoutesOptions, 'dates' | 'entry'>,
  { warn, omit }: SourceContext,
): EntryInput[] {
  if (dates !== undefined && isBuilding()) {
    warn(
      `dates: 'content' reads the pages' HTML, which does not exist yet while "next build" makes this sitemap. ` +
        'Serve the sitemap with sitemapRoute(), or write it after the build with "sitemill build".',
    )
  }
  // A warning, and no dropped field: a page's metadata must not fail a `strict` build.
  const misdated = [...pages.values()].find(({ modified }) => modified && !parseDate(modified))
  if (misdated !== undefined) {
    const { path, modified } = misdated
    warn(`Ignored the modified time of ${path}, ${describeValue(modified)}. Write a date as 2024-03-05.`)
  }

  const option =
    entry &&
    ((page: JudgedPage, own: Entry) => entry(own, { route: page.route.pattern, params: page.params }))
  return [...pages].flatMap(([url, page]): EntryInput | [] => {
    const own: Entry = { url }
    const lastModified = parseDate(page.modified)
    if (lastModified !== undefined) own.lastModified = lastModified
    if (dates !== undefined && page.contentHash !== undefined) own.contentHash = page.contentHash
    if (option !== undefined) return applyEntryOption(option, page, own, omit) ?? []
    return Object.keys(own).length > 1 ? own : url
  })
}
