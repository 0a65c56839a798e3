import type { EntryInput } from '../entry.ts'
import { describeError } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { toRemoval } from '../languages/removed-pages.ts'
import { SourceLocales } from '../languages/source-locales.ts'
import { SourceFilter, type Transform } from '../filter/source-filter.ts'
import type { Batch, Removal } from '../normalise/checked-entry.ts'
import { DateDoubts } from '../normalise/date-doubts.ts'
import type { BuildLog, SourceLog } from '../report/build-log.ts'
import { withCheckpoints } from '../source/checkpoints.ts'
import type { ReadContext } from '../source/context.ts'
import type { Cursor } from '../source/cursor.ts'
import { isSource } from '../source/define-source.ts'
import { BATCH_SIZE, inBatches } from '../source/gather.ts'
import { readSideBySide } from '../source/side-by-side.ts'
import { unlessStalled, watchPages } from '../source/stall-watch.ts'
import { sleep } from '../source/waiting.ts'
import { isLocalised, routingOf, type Plan } from './plan.ts'
import { SourceWatch } from './source-watch.ts'

/** A source that never waits would starve timers, sockets and the other sources. */
const MAX_BUSY_MS = 100

interface Page {
  source: string
  /** `undefined` marks a checkpoint, or without a `cursor` the source's end. */
  inputs: readonly EntryInput[] | undefined
  cursor?: Cursor
  /** What the source has omitted. These come with a checkpoint or the end. */
  removals?: Removal[]
  length: number
  /** Aborts with the build, and when any source fails. */
  stopped: AbortSignal
}

/**
 * Reads sources side by side, and gives their checked and filtered entries in listed order, for `finishEntries`.
 * A source that has a cursor in `resumeFrom` gives only what comes after that checkpoint.
 */
export async function* readSources(
  plan: Plan,
  log: BuildLog,
  signal: AbortSignal | undefined,
  names: readonly string[] = [...plan.sources.keys()],
  resumeFrom?: ReadonlyMap<string, Cursor | undefined>,
): AsyncGenerator<Batch> {
  const filters = new Map(names.map((name) => [name, createFilter(plan, log.source(name))]))
  const doubts = new Map(names.map((name) => [name, createDateDoubts(plan, log.source(name))]))
  const readers = names.map(
    (name) => (own: AbortSignal) =>
      readPages(plan, log.source(name), filters.get(name)!, own, resumeFrom?.get(name)),
  )
  let rested = performance.now()
  for await (const { source, inputs, cursor, removals = [], stopped } of readSideBySide(readers, signal)) {
    const filter = filters.get(source)!
    if (inputs === undefined) {
      if (cursor === undefined) {
        filter.finish()
        doubts.get(source)!.finish()
      }
      for (const some of inBatches(removals)) yield { source, entries: [], removals: some }
      if (cursor !== undefined) yield { source, entries: [], checkpoint: { cursor } }
      continue
    }
    const entries = await filter
      .filter(inputs, stopped)
      .catch((error: unknown) => Promise.reject(stopped.aborted ? stopped.reason : blame(source, error)))
    doubts.get(source)!.see(entries)
    yield { source, entries, removals: filter.takeRemovals() }
    if (performance.now() - rested > MAX_BUSY_MS) {
      await sleep(0)
      rested = performance.now()
    }
  }
}

/** Takes entries that were read under other `exclude` rules through this plan's. */
export function excludeAgain(plan: Plan, log: BuildLog): (batch: Batch) => Batch {
  const filters = new Map(
    [...plan.sources.keys()].map((name) => [name, createFilter(plan, log.source(name))]),
  )
  return ({ source, entries, removals = [] }) => {
    const filter = filters.get(source)!
    return { source, entries: filter.exclude(entries), removals: [...removals, ...filter.takeRemovals()] }
  }
}

export function createFilter(plan: Plan, log: SourceLog): SourceFilter {
  const { exclude = [], newsOnly = false } = plan.options
  const transform = plan.options.transform && watchTransform(plan.options.transform, plan.sourceTimeout)
  const routing = isLocalised(plan, log.name) ? routingOf(plan) : undefined
  const locales = new SourceLocales(routingOf(plan), plan.options, log)
  return new SourceFilter({ site: plan.site, exclude, transform, routing, locales, newsOnly }, log)
}

function createDateDoubts({ options, allowsStamps }: Plan, log: SourceLog): DateDoubts {
  return new DateDoubts(log, { isPlain: !isSource(options.sources[log.name]), allowsStamps })
}

/** Each call is timed alone, since a slow transform may rightly take long over a whole page. */
function watchTransform(transform: Transform, seconds: number | undefined): Transform {
  return (entry, context) => {
    const result = transform(entry, context)
    if (typeof Object(result).then !== 'function') return result
    return unlessStalled(Promise.resolve(result), seconds, `answer from "transform" about ${entry.url}`)
  }
}

async function* readPages(
  plan: Plan,
  log: SourceLog,
  filter: SourceFilter,
  signal: AbortSignal,
  resumeFrom: Cursor | undefined,
): AsyncGenerator<Page> {
  const started = performance.now()
  const removals: Removal[] = []
  const watch = new SourceWatch(plan, log)
  try {
    const context = { ...contextOf(plan, log, signal, removals, filter), resumeFrom }
    const steps = withCheckpoints((checkpoint) =>
      watchPages(plan.sources.get(log.name)!.pages({ ...context, checkpoint }), plan.sourceTimeout),
    )
    for await (const { page, cursor } of steps) {
      if (page === undefined) {
        yield {
          source: log.name,
          inputs: undefined,
          cursor,
          removals: removals.splice(0),
          length: 0,
          stopped: signal,
        }
        continue
      }
      watch.note(page)
      for (const inputs of page.length > BATCH_SIZE ? inBatches(page) : [page]) {
        yield { source: log.name, inputs, length: inputs.length, stopped: signal }
      }
    }
  } catch (error) {
    throw blame(log.name, error)
  } finally {
    log.counts.ms = Math.round(performance.now() - started)
  }
  if (resumeFrom === undefined) watch.finish()
  yield { source: log.name, inputs: undefined, removals, length: 0, stopped: signal }
}

/** With `i18n`, `removals` gets one for each URL that the source omits. */
export function contextOf(
  plan: Plan,
  log: SourceLog,
  signal: AbortSignal,
  removals: Removal[],
  filter: SourceFilter,
): ReadContext {
  const routing = routingOf(plan)
  return {
    signal,
    site: plan.site.origin + plan.site.basePath,
    i18n: filter.locales.i18n,
    warn: (text) => log.notice(text),
    skip: (text) => log.skip(text),
    omit(reason, url) {
      log.omit(reason, url)
      const removal = routing && typeof url === 'string' ? toRemoval(reason, url, routing) : undefined
      if (removal !== undefined) removals.push(removal)
    },
  }
}

/** Gives an error the name of the source that it came from. */
export function blame(source: string, error: unknown): SitemillError {
  if (!(error instanceof SitemillError)) {
    return new SitemillError('SOURCE_FAILED', describeError(error), { source, cause: error })
  }
  if (error.source === source) return error
  return new SitemillError(error.code, error.message, { source, cause: error.cause ?? error })
}
