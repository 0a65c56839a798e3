import { Bell, childController, finishesWithin, sleep } from './waiting.ts'

/** Each source that is being read holds memory, and perhaps a connection. A usual pool has ten of those. */
export const MAX_SOURCES_AT_ONCE = 8
/** How many entries a reader may hold while it waits its turn. While all together hold as many, no other starts. */
const READ_AHEAD = 50_000
/** It gives way after each this many. One that never waits gains nothing by reading ahead, and would only fill memory. */
const GIVE_WAY_AFTER = 1000
/** How long a stopped reader gets to free its connections. One that ignores the signal can't hold up the rest. */
const CLEAN_UP_MS = 1000

interface Lane<Page> {
  pages: Page[]
  held: number
  isDone: boolean
  room: Bell
}

/**
 * Runs up to eight readers at once, with bounded read-ahead, and yields their pages in listed order.
 * The first failure stops the others and is thrown without waiting for that reader's turn.
 *
 * @example
 * yield* readSideBySide(types.map((type) => (signal) => readType(type, signal)), signal)
 */
export async function* readSideBySide<Page extends { readonly length: number }>(
  readers: readonly ((signal: AbortSignal) => AsyncIterable<Page>)[],
  signal: AbortSignal | undefined,
): AsyncGenerator<Page> {
  signal?.throwIfAborted()
  const all = childController(signal)
  const news = new Bell()
  const lanes = readers.map((): Lane<Page> => ({ pages: [], held: 0, isDone: false, room: new Bell() }))
  let turn = lanes[0]
  all.signal.addEventListener('abort', () => {
    news.ring()
    for (const lane of lanes) lane.room.ring()
  })

  const filling: Promise<void>[] = []
  let running = 0
  let held = 0

  /** Readers start in listed order, so the one whose turn it is never waits for a later one. */
  function startMore(): void {
    while (filling.length < lanes.length && !all.signal.aborted) {
      if (running >= MAX_SOURCES_AT_ONCE || held >= READ_AHEAD) return
      running++
      filling.push(fill(filling.length))
    }
  }

  async function fill(index: number): Promise<void> {
    const lane = lanes[index]!
    try {
      for await (const page of readers[index]!(childController(all.signal).signal)) {
        lane.pages.push(page)
        lane.held += Math.max(page.length, 1)
        held += Math.max(page.length, 1)
        news.ring()
        if (lane !== turn && lane.held % GIVE_WAY_AFTER < page.length)
          await Promise.race([sleep(0), lane.room.wait()])
        // The reader whose turn it is stays one page ahead, so that its entries die young.
        while (lane.held >= (lane === turn ? 1 : READ_AHEAD) && !all.signal.aborted) await lane.room.wait()
        if (all.signal.aborted) return
      }
      lane.isDone = true
      running--
      news.ring()
    } catch (error) {
      all.abort(error ?? new Error('it threw nothing that says why'))
    }
  }

  try {
    for (const lane of lanes) {
      turn = lane
      for (;;) {
        all.signal.throwIfAborted()
        startMore()
        const page = lane.pages.shift()
        if (page !== undefined) {
          lane.held -= Math.max(page.length, 1)
          held -= Math.max(page.length, 1)
          lane.room.ring()
          yield page
        } else if (lane.isDone) break
        else await news.wait()
      }
    }
  } finally {
    all.abort()
    await finishesWithin(Promise.all(filling), CLEAN_UP_MS)
  }
}
