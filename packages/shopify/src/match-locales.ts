import type { Cursor, ReadContext } from '@sitemill/core'
import { walkPages, type PageOf } from '@sitemill/core/adapter'
import { PAGE_SIZE, type Pager } from './connection.ts'
import type { Node } from './items.ts'

/** One item in each locale, in the order of `locales`. It is `null` where a market doesn't offer the item. */
export type Versions = (Node | null)[]

/** Each locale's place in its list, or `null` once that has ended. */
type Places = unknown[]

interface Position {
  at?: Cursor
  /** The items that some locales have given, and others may still give. */
  waiting?: Versions[]
}

/**
 * Walks the lists of all locales in step, and matches their items by id, since handles are translated.
 * An item waits only until each locale has given it or has passed it.
 */
export function walkLocales(
  context: ReadContext,
  pagers: readonly Pager[],
): AsyncIterable<readonly Versions[]> {
  const { at, waiting: resumed = [] } = (context.resumeFrom ?? {}) as Position
  const waiting = new Map(resumed.map((versions) => [identify(versions), [...versions]]))

  /** The locales to read on in. One that is a page ahead waits, or its items would fill memory and the cursor. */
  function chooseLocales(places: Places): number[] {
    const open = [...places.keys()].filter((locale) => places[locale] !== null)
    const countWaiting = (locale: number): number => [...waiting.values()].filter((one) => one[locale]).length
    const behind = open.filter((locale) => countWaiting(locale) < PAGE_SIZE)
    return behind.length > 0 ? behind : open
  }

  async function page(before: Places): Promise<PageOf<Versions, Places>> {
    const places = [...before]
    const steps = chooseLocales(places).map(async (locale) => ({
      locale,
      ...(await pagers[locale]!.page(places[locale])),
    }))
    for (const { locale, items, next } of await Promise.all(steps)) {
      places[locale] = next ?? null
      for (const node of items) {
        const key = identify([node])
        waiting.set(key, (waiting.get(key) ?? pagers.map(() => null)).with(locale, node))
      }
    }
    const items: Versions[] = []
    for (const [key, versions] of waiting) {
      const node = versions.find(Boolean)!
      const isSettled = (pager: Pager, locale: number): unknown =>
        versions[locale] ?? (places[locale] === null || pager.hasPassed?.(places[locale], node))
      if (!pagers.every(isSettled)) continue
      waiting.delete(key)
      items.push(versions)
    }
    return { items, next: places.some((place) => place !== null) ? places : null }
  }

  const checkpoint = (cursor: Cursor): void =>
    context.checkpoint?.({ at: cursor, waiting: [...waiting.values()] })
  const start = pagers.map((pager) => pager.start)
  return walkPages(
    { warn: context.warn, resumeFrom: at, checkpoint },
    { service: 'Shopify', start, page, identify },
  )
}

/** Policies and metaobjects come without an id. */
export function identify(versions: Versions): string {
  const { id, type, handle } = versions.find(Boolean)!
  return id ?? `${type}/${handle}`
}
