// The life of a change in the state: webhooks add to it, and refreshes look at it until the service must show it.
import { REFRESH, WEBHOOK } from '../../policy.ts'
import type { StoredChange, StoredRest, StoredSource } from '../../store/state.ts'

/** Keys as they are stored and looked up, or `undefined` for the whole source. */
export function toKeys(given: unknown): string[] | undefined {
  if (!Array.isArray(given) || !given.every(isKey)) return undefined
  const keys = [...new Set(given.map(String))]
  const fit =
    keys.length > 0 &&
    keys.length <= WEBHOOK.maxKeys &&
    keys.every((key) => key.length <= WEBHOOK.maxKeyLength)
  return fit ? keys : undefined
}

export function isKey(value: unknown): value is string | number {
  return (typeof value === 'string' && value !== '') || Number.isFinite(value)
}

export function joinKeys(...lists: (readonly string[] | undefined)[]): string[] | undefined {
  return lists.includes(undefined) ? undefined : toKeys(lists.flat())
}

/** Whether reading `read` takes in all of `wanted`. */
export function covers(read: readonly string[] | undefined, wanted: readonly string[] | undefined): boolean {
  const keys = new Set(read)
  return read === undefined || (wanted?.every((key) => keys.has(key)) ?? false)
}

export function addChange(source: StoredSource, keys: string[] | undefined, now: number, lastAt = now): void {
  let open = source.changes.find(({ takenBy }) => takenBy === undefined)
  if (open === undefined) source.changes.push((open = { keys, firstAt: now, lastAt }))
  else Object.assign(open, { keys: joinKeys(open.keys, keys), lastAt: Math.max(open.lastAt, lastAt) })
  const waiting = source.changes.reduce((sum, change) => sum + (change.keys?.length ?? 0), 0)
  if (waiting > WEBHOOK.maxKeys) open.keys = undefined
}

/** Whether a full read is booked for all the webhooks that came at this time, so that they need not be written. */
export function isBooked({ changes }: StoredSource, time: number): boolean {
  return changes.some(({ keys, lastAt }) => keys === undefined && lastAt > time + WEBHOOK.burst)
}

/** When a change is to be looked at next, or `undefined` if it is done. */
export function nextLook({ firstAt, lastAt, lookedAt, isSeen }: StoredChange): number | undefined {
  if (lookedAt === undefined) return firstAt + WEBHOOK.burst
  const looks = [0, WEBHOOK.secondLook, ...(isSeen ? [] : [WEBHOOK.lastLook])]
  return looks.map((delay) => lastAt + delay).find((time) => time > lookedAt)
}

export function noteLook(source: StoredSource, leaseId: string, lookedAt: number, isSeen: boolean): void {
  for (const change of source.changes) {
    if (change.takenBy === leaseId) Object.assign(change, { lookedAt, isSeen: change.isSeen || isSeen })
  }
  // One more full read, timed for the latest of them, does for all that asked for one.
  const whole = source.changes.filter(({ keys, takenBy }) => takenBy === leaseId && keys === undefined)
  const overtaken = new Set(whole.toSorted((one, other) => one.lastAt - other.lastAt).slice(0, -1))
  source.changes = source.changes.filter((change) => !overtaken.has(change) && nextLook(change) !== undefined)
}

/** The rest that follows a look for webhooks: at least `least`, and doubling up to `most` while changes are held up. */
export function nextRest(
  { until, streak: before }: StoredRest = { until: 0, streak: 0 },
  changes: readonly StoredChange[],
  { least, most, now }: { least: number; most: number; now: number },
): StoredRest {
  const wasHeldUp = changes.some(({ firstAt, lookedAt }) => lookedAt === undefined && firstAt < until)
  const streak = wasHeldUp ? before + 1 : 0
  const quick = Math.min(WEBHOOK.rest.first * 2 ** streak, most)
  return { until: now + Math.min(Math.max(least, quick), REFRESH.backOff.longest), streak }
}
