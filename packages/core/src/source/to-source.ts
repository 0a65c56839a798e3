import type { EntryInput } from '../entry.ts'
import { describeKind } from '../errors/describe.ts'
import { asTaken } from './checkpoints.ts'
import type { ReadContext } from './context.ts'
import { copyCursor, type Cursor } from './cursor.ts'
import { defineSource, isSource, type Source } from './define-source.ts'
import { gather, inBatches } from './gather.ts'
import { claimOneShot, closedOnAbort, isIterable } from './iterables.ts'

type Entries = Source | Iterable<EntryInput> | AsyncIterable<EntryInput | readonly EntryInput[]>

/** What `sources` takes. A function is called afresh for each build. */
export type SourceInput =
  | Entries
  | PromiseLike<Entries>
  | ((context: ReadContext) => Entries | PromiseLike<Entries>)

const HIDDEN_WEBHOOK =
  'It is wrapped in a function or a promise, which hides its webhook secret, so its webhooks are refused. ' +
  'Put the source itself in "sources": write wordpress({ … }), not () => wordpress({ … }).'

export function isSourceInput(value: unknown): value is SourceInput {
  return typeof value === 'function' || isIterable(value) || typeof Object(value).then === 'function'
}

export function toSource(input: SourceInput): Source {
  if (isSource(input)) return input
  // The rejection is reported when the source is read. Until then it must not end the process.
  if (input instanceof Promise) void Promise.allSettled([input])
  return defineSource(async function* (context) {
    // Entries are gathered into pages, so a checkpoint waits until the page with the entries before it has gone.
    let latest: Cursor | undefined
    let due: Cursor | undefined
    const own = { ...context, checkpoint: asTaken((cursor) => void (latest = copyCursor(cursor))) }
    const entries: unknown = await (typeof input === 'function' ? input(own) : input)
    if (!isIterable<EntryInput>(entries))
      throw new Error(`it gave ${describeKind(entries)}. Return an array of entries or paths.`)
    if (isSource(entries)) {
      if (entries.webhook !== undefined) context.warn(HIDDEN_WEBHOOK)
      return yield* entries.pages({ ...context, checkpoint: (cursor) => context.checkpoint(cursor) })
    }
    if (Array.isArray(entries)) return yield entries
    claimOneShot(entries)
    if (!(Symbol.asyncIterator in entries)) return yield* inBatches(entries)
    const { signal } = context
    latest = undefined
    for await (const page of gather(closedOnAbort(entries, signal), signal, () => (due = latest))) {
      yield page
      if (due !== undefined) context.checkpoint(due)
      if (latest === due) latest = undefined
    }
  })
}
