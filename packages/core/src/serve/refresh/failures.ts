import { SitemillError } from '../../errors/sitemill-error.ts'
import { REFRESH } from '../../policy.ts'
import type { StoredFailure, StoredState } from '../../store/state.ts'
import { liveLeases } from './schedule.ts'

/** With `isEarly`, a try that came before its time does not lengthen the wait. */
export function nextFailure(
  { code, message }: SitemillError,
  last: StoredFailure | undefined,
  at: number,
  isEarly = false,
): StoredFailure {
  const count = last === undefined ? 1 : last.count + Number(!isEarly)
  const { first, longest } = REFRESH.backOff
  return { code, message, at, count, retryAt: at + Math.min(first * 2 ** (count - 1), longest) }
}

/** A read that was cut short is no fault of its source, so the next one need not wait. */
export function cutFailure({ code, message }: SitemillError, at: number): StoredFailure {
  return { code, message, at, count: 0, retryAt: at }
}

export function cutShortError(source: string, { isSaved }: { isSaved: boolean }): SitemillError {
  const cure = isSaved
    ? 'The next request goes on from where it got to. To finish sooner, give the function more time, or schedule handler.cron.'
    : 'The next one starts again. Give the function more time, or let the read resume: that takes a shared store, and a source with checkpoints, such as paged().'
  return new SitemillError(
    'SOURCE_FAILED',
    `its read was cut short, as when a function's time is up. ${cure}`,
    { source },
  )
}

/** Removes the leases whose holders were killed or frozen, and gives an error for each walk that they were on. */
export function endDeadLeases(state: StoredState, now: number): SitemillError[] {
  const live = liveLeases(state, now)
  const dead = state.leases.filter((lease) => !live.includes(lease))
  state.leases = live
  const cut = dead.flatMap(({ sources, walks = [] }) => walks.filter((name) => sources.includes(name)))
  return cut.flatMap((name) => {
    const source = state.sources[name]
    if (source === undefined) return []
    const error = cutShortError(name, { isSaved: source.walk !== undefined })
    source.failure = cutFailure(error, now)
    return error
  })
}

/** Whole seconds until a request may find a build. */
export function retryAfter(state: StoredState, now: number): number {
  const waits = Object.values(state.sources).map(({ failure }) => (failure?.retryAt ?? 0) - now)
  return Math.ceil(Math.max(REFRESH.backOff.first, ...waits) / 1000)
}
