import type { Entry, EntryInput } from '../entry.ts'
import { describeErrorAndCause, describeKind, describeValue } from '../errors/describe.ts'
import { redact, redactError, type Secrets } from '../errors/redact.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { suggest } from '../options/check-options.ts'
import { OMIT_REASONS } from '../report/report.ts'
import { asTaken, positionOf } from './checkpoints.ts'
import type { ResumableContext, SourceContext } from './context.ts'
import { maskCursor, unmaskCursor } from './cursor.ts'
import { claimOneShot, isIterable } from './iterables.ts'
import { childController } from './waiting.ts'

type Read = (context: ResumableContext) => unknown

/** Runs a source's function: it stops with its reader, and its errors and messages hold no secret. */
export async function* readPages(
  read: Read,
  context: SourceContext,
  secrets: Secrets,
): AsyncGenerator<readonly EntryInput[]> {
  const reading = childController(context.signal)
  try {
    context.signal.throwIfAborted()
    const result: unknown = read(toReadContext(context, reading.signal, secrets))
    // An async function that lacks its star must not leave a rejection unhandled.
    const given = await result
    if (!isIterable(given))
      throw new Error(`it gave ${describeKind(given)}. Write async function* () { yield entries }.`)
    claimOneShot(given)
    for await (const page of given) {
      context.signal.throwIfAborted()
      let isWanted = false
      try {
        yield asPage(page)
        isWanted = true
      } finally {
        // Abort before the loop closes the generator, whose clean-up may wait for its requests.
        if (!isWanted) reading.abort()
      }
      context.signal.throwIfAborted()
    }
    context.signal.throwIfAborted()
  } catch (error) {
    context.signal.throwIfAborted()
    throw asSourceError(error, secrets)
  } finally {
    reading.abort()
  }
}

/** Runs a source's `lookup` under the same rules, and gathers what it finds. */
export async function lookUp(
  find: Read,
  context: SourceContext,
  secrets: Secrets,
): Promise<EntryInput[] | null> {
  let needsAll = false
  async function* read(own: ResumableContext): AsyncGenerator {
    const found = await find(own)
    if (found === null) needsAll = true
    else if (isIterable(found)) yield* found
    else throw new Error(`its lookup gave ${describeKind(found)}. Return entries, or null for a full read.`)
  }
  const unplaced = { ...context, resumeFrom: undefined, checkpoint: undefined }
  const pages: (readonly EntryInput[])[] = []
  for await (const page of readPages(read, unplaced, secrets)) pages.push(page)
  return needsAll ? null : pages.flat()
}

function toReadContext(context: SourceContext, signal: AbortSignal, secrets: Secrets): ResumableContext {
  const { resumeFrom, checkpoint } = positionOf(context)
  return {
    signal,
    resumeFrom: resumeFrom === undefined ? undefined : unmaskCursor(resumeFrom, secrets),
    checkpoint: asTaken((cursor) => {
      const masked = maskCursor(cursor, secrets)
      if (masked !== undefined) checkpoint(masked)
    }),
    site: context.site,
    i18n: context.i18n,
    warn: (message) => context.warn(redact(message, secrets)),
    skip: (message) => context.skip(redact(message, secrets)),
    omit(reason, url) {
      if (!OMIT_REASONS.includes(reason))
        throw new Error(
          `${describeValue(reason)} is no reason to omit. ${suggest(String(reason), OMIT_REASONS)}`,
        )
      context.omit?.(reason, typeof url === 'string' ? redact(url, secrets) : undefined)
    },
  }
}

function asPage(page: unknown): readonly EntryInput[] {
  if (Array.isArray(page)) return page
  if (typeof page === 'string' || (typeof page === 'object' && page !== null && 'url' in page))
    return [page as Entry]
  throw new Error(`it yielded ${describeKind(page)}. Yield an array of entries.`)
}

function asSourceError(error: unknown, secrets: Secrets): SitemillError {
  const message = redact(describeErrorAndCause(error), secrets)
  if (!(error instanceof SitemillError)) {
    return new SitemillError('SOURCE_FAILED', message, { cause: redactError(error, secrets) })
  }
  if (error.source !== undefined) return error
  return new SitemillError(error.code, message, { cause: redactError(error.cause, secrets) })
}
