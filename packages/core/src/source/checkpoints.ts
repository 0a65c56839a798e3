import type { ReadContext, ResumableContext, SourceContext } from './context.ts'
import type { Cursor } from './cursor.ts'
import { readSideBySide } from './side-by-side.ts'
import { Bell } from './waiting.ts'

type Position = Pick<ResumableContext, 'resumeFrom' | 'checkpoint'>

// Registered, so that a source from one copy of the core can wrap another copy's.
const TAKEN = Symbol.for('sitemill.checkpoint')

/** Marks the `checkpoint` that a source's own function gets. */
export function asTaken(checkpoint: Position['checkpoint']): Position['checkpoint'] {
  return Object.assign(checkpoint, { [TAKEN]: true })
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

interface PartsCursor {
  done: string[]
  /** The part that was being read, and its own cursor. */
  at?: [string, Cursor]
}

/**
 * Reads the named parts of a source, such as its types, side by side, and yields their pages in listed order.
 * Each part gets a position of its own, and the source's cursor says which parts are done.
 * With `inTurn` it reads one part at a time. So does a read that resumes, since what it read ahead would be lost again.
 *
 * @example
 * defineSource((context) => readParts(context, types.map((type) => [type, (own) => readType(type, own)])))
 */
export async function* readParts<Page extends { readonly length: number }>(
  context: ReadContext,
  parts: readonly (readonly [name: string, read: (context: ResumableContext) => AsyncIterable<Page>])[],
  { inTurn = context.resumeFrom !== undefined }: { inTurn?: boolean } = {},
): AsyncGenerator<Page> {
  const { done: before = [], at } = (context.resumeFrom ?? {}) as Partial<PartsCursor>
  const left = parts.filter(([name]) => !before.includes(name))
  const cursorOf = (name: string): Cursor | undefined => (at?.[0] === name ? at[1] : undefined)
  let done = before
  const reach = (name: string, cursor: Cursor): void => context.checkpoint?.({ done, at: [name, cursor] })
  function finish(name: string): void {
    done = [...done, name]
    if (name !== left.at(-1)![0]) context.checkpoint?.({ done })
  }

  if (inTurn) {
    for (const [name, read] of left) {
      yield* read({ ...context, resumeFrom: cursorOf(name), checkpoint: (cursor) => reach(name, cursor) })
      finish(name)
    }
    return
  }
  const readers = left.map(
    ([name, read]) =>
      async function* (
        signal: AbortSignal,
      ): AsyncGenerator<Partial<Step<Page>> & { name: string; length: number }> {
        const resumeFrom = cursorOf(name)
        for await (const step of withCheckpoints((checkpoint) =>
          read({ ...context, signal, resumeFrom, checkpoint }),
        ))
          yield { ...step, name, length: step.page?.length ?? 0 }
        yield { name, length: 0 }
      },
  )
  for await (const { name, page, cursor } of readSideBySide(readers, context.signal)) {
    if (page !== undefined) yield page
    else if (cursor !== undefined) reach(name, cursor)
    else finish(name)
  }
}
