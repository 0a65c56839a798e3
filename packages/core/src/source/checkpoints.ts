import type { ResumableContext, SourceContext } from './context.ts'
import type { Cursor } from './cursor.ts'
import { Bell } from './waiting.ts'

interface Position {
  resumeFrom: Cursor | undefined
  checkpoint: (cursor: Cursor) => void
}

// Registered, so that a source from one copy of the core can wrap another copy's.
const TAKEN = Symbol.for('sitemill.checkpoint')

/** Makes the `checkpoint` that a source's own function gets. */
export function asTaken(checkpoint: Position['checkpoint']): ResumableContext['checkpoint'] {
  const taken: ResumableContext['checkpoint'] = (cursor) => {
    if (cursor !== null && cursor !== undefined) checkpoint(cursor)
  }
  return Object.assign(taken, { [TAKEN]: true })
}

/**
 * The position that a reader offers. A source that hands its own context to another does not hand on its position,
 * since it may hold pages back or read several sources. It does so by giving a `checkpoint` function of its own.
 */
export function positionOf({ resumeFrom, checkpoint = () => {} }: SourceContext): Position {
  return TAKEN in checkpoint ? { resumeFrom: undefined, checkpoint() {} } : { resumeFrom, checkpoint }
}

/** A page, or a checkpoint in its place among the pages. */
export type Step<Page> = { page: Page; cursor?: undefined } | { page?: undefined; cursor: Cursor }

/** Puts a reader's checkpoints among its pages. Each comes at once, since the next page may never come. */
export async function* withCheckpoints<Page>(
  read: (checkpoint: Position['checkpoint']) => AsyncIterable<Page>,
): AsyncGenerator<Step<Page>> {
  const news = new Bell()
  const cursors: Cursor[] = []
  const pages = read((cursor) => {
    cursors.push(cursor)
    news.ring()
  })[Symbol.asyncIterator]()
  // A reader that has failed may be stuck in a wait, and closing it would wait as long.
  let hasFailed = false
  try {
    for (;;) {
      const next = pages.next()
      let isSettled = false
      const settle = (): void => {
        isSettled = true
        news.ring()
      }
      void next.catch(() => (hasFailed = true)).finally(settle)
      while (!isSettled || cursors.length > 0) {
        if (cursors.length > 0) yield { cursor: cursors.shift()! }
        else await news.wait()
      }
      const { done, value } = await next
      if (done) return
      yield { page: value }
    }
  } finally {
    if (!hasFailed) await pages.return?.()
  }
}
