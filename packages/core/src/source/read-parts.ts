import { withCheckpoints, type Step } from './checkpoints.ts'
import type { ReadContext } from './context.ts'
import type { Cursor } from './cursor.ts'
import { readSideBySide } from './side-by-side.ts'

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
  parts: readonly (readonly [name: string, read: (context: ReadContext) => AsyncIterable<Page>])[],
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
