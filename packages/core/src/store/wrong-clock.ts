import { REFRESH, STORE } from '../policy.ts'
import type { StoredState } from './state.ts'

/** A time that should lie in the past. One from a clock that ran ahead counts as long ago. */
export function pastTime(time: number, now: number): number {
  return time > now + STORE.clockSkew ? 0 : time
}

/** Ends the waits that a clock which ran ahead has written into a state, which would else last as long as it was wrong. */
export function mendTimes({ leases, sources }: StoredState, now: number): void {
  const ending = (time: number): number => pastTime(time, now + REFRESH.backOff.longest)
  for (const lease of leases) lease.until = pastTime(lease.until, now)
  for (const source of Object.values(sources)) {
    const { failure, rest, lookupRest, doubt, changes } = source
    source.asOf &&= pastTime(source.asOf, now)
    source.newestReader &&= pastTime(source.newestReader, now)
    if (failure) failure.retryAt = ending(failure.retryAt)
    if (doubt) doubt.dueAt = ending(doubt.dueAt)
    for (const one of [rest, lookupRest]) if (one) one.until = ending(one.until)
    for (const change of changes) {
      if (pastTime(change.lastAt, now) === 0)
        Object.assign(change, { firstAt: 0, lastAt: 0, lookedAt: undefined })
    }
  }
}
