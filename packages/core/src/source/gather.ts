import type { EntryInput } from '../entry.ts'
import { Bell } from './waiting.ts'

/** Entries per batch: enough to pay for an `await`, few enough to be collected young. */
export const BATCH_SIZE = 500

export function* inBatches<Item>(items: Iterable<Item>): Generator<Item[]> {
  if (Array.isArray(items)) {
    for (let start = 0; start < items.length; start += BATCH_SIZE)
      yield items.slice(start, start + BATCH_SIZE)
    return
  }
  let batch: Item[] = []
  for (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue
    yield batch
    batch = []
  }
  if (batch.length > 0) yield batch
}

/**
 * Turns single entries into pages. A page goes when it is full, or when the source starts to wait.
 * It reads ahead, so `onCut` is told the moment at which a page is closed.
 */
export async function* gather(
  items: AsyncIterable<EntryInput | readonly EntryInput[]>,
  signal: AbortSignal,
  onCut: () => void,
): AsyncGenerator<EntryInput[]> {
  const news = new Bell()
  const room = new Bell()
  let page: EntryInput[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDue = false
  let isOver = false
  const flush = (): void => {
    isDue = true
    news.ring()
  }

  async function fill(): Promise<void> {
    for await (const item of items) {
      if (isOver || signal.aborted) return
      if (Array.isArray(item)) for (const entry of item) page.push(entry)
      else page.push(item as EntryInput)
      if (page.length < BATCH_SIZE) {
        timer ??= setTimeout(flush)
        continue
      }
      flush()
      await room.wait()
      if (isOver) return
    }
  }

  const filling = fill()
  void Promise.allSettled([filling]).then(() => {
    isOver = true
    flush()
  })
  try {
    while (!isOver || page.length > 0) {
      if (!isDue && !isOver) await news.wait()
      const full = page
      page = []
      if (full.length > 0) onCut()
      isDue = false
      clearTimeout(timer)
      timer = undefined
      room.ring()
      if (full.length > 0) yield full
    }
  } finally {
    isOver = true
    clearTimeout(timer)
    room.ring()
    await filling
  }
}
