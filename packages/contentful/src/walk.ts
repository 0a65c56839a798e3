import type { ReadContext } from '@sitemill/core'
import { walkPages } from '@sitemill/core/adapter'
import type { ContentfulEntry } from './options.ts'
import { createPager, type List, type Position } from './pager.ts'

type Versions = (ContentfulEntry | undefined)[]

/**
 * Each entry once, with its version in each of the locales. Contentful applies its own fallbacks only when asked for
 * one locale. All come in the same order, so when they are read in step, few entries wait for their other versions.
 */
export async function* walk(
  list: List,
  locales: readonly (string | undefined)[],
  { warn, resumeFrom, checkpoint }: ReadContext,
): AsyncGenerator<Versions[]> {
  const pagers = locales.map((locale) => createPager(list, locale))
  const waiting = new Map<string, Versions>()

  const steps = walkPages<[locale: number, entry: ContentfulEntry], (Position | null)[]>(
    // A walk that resumed would not know of the entries that wait.
    { warn, resumeFrom, checkpoint: (cursor) => (waiting.size === 0 ? checkpoint?.(cursor) : undefined) },
    {
      service: 'Contentful',
      start: locales.map(() => ({})),
      identify: ([locale, { sys }]) => `${locale} ${sys.id}`,
      async page(positions) {
        const items: [number, ContentfulEntry][] = []
        const next: (Position | null)[] = []
        for (const [locale, pager] of pagers.entries()) {
          const page = positions[locale] ? await pager(positions[locale]) : undefined
          for (const entry of page?.items ?? []) items.push([locale, entry])
          next.push(page?.next ?? null)
        }
        return { items, next: next.some(Boolean) ? next : undefined }
      },
    },
  )

  for await (const items of steps) {
    for (const [locale, entry] of items) {
      const versions = waiting.get(entry.sys.id) ?? locales.map(() => undefined)
      waiting.set(entry.sys.id, versions.with(locale, entry))
    }
    const ready = [...waiting].filter(([, versions]) => versions.every(Boolean))
    for (const [id] of ready) waiting.delete(id)
    yield ready.map(([, versions]) => versions)
  }
  if (waiting.size > 0) yield [...waiting.values()]
}
