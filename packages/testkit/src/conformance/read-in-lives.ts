import type { Cursor, Entry, Source } from '@sitemill/core'
import { expect } from 'vitest'

interface Reading {
  entries: Entry[]
  /** Those of the last life. */
  warnings: string[]
  lives: number
  /** In characters of JSON. */
  longestCursor: number
}

/**
 * Reads as short-lived processes do. Each opens the source anew, is ended at the checkpoint for whose number `isOver`
 * holds, and leaves only the entries before that checkpoint and its cursor.
 */
export async function readInLives(
  open: () => Source,
  isOver: (checkpoints: number) => boolean,
): Promise<Reading> {
  let kept: { entries: Entry[]; cursor?: Cursor } = { entries: [] }
  let longestCursor = 0
  for (let lives = 1; lives < 100; lives++) {
    const entries = [...kept.entries]
    const warnings: string[] = []
    const ended = new AbortController()
    let checkpoints = 0
    const pages = open().pages({
      site: 'https://example.com',
      signal: ended.signal,
      warn: (message) => warnings.push(message),
      skip: (message) => expect.unreachable(message),
      resumeFrom: kept.cursor,
      checkpoint(cursor) {
        if (ended.signal.aborted) return
        const text = JSON.stringify(cursor)
        longestCursor = Math.max(longestCursor, text.length)
        kept = { entries: [...entries], cursor: JSON.parse(text) }
        if (isOver(++checkpoints)) ended.abort()
      },
    })
    try {
      for await (const page of pages) entries.push(...(page as Entry[]))
      return { entries, warnings, lives, longestCursor }
    } catch (error) {
      if (!ended.signal.aborted) throw error
    }
  }
  throw new Error('The read gets no further.')
}
