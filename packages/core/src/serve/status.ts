import type { ErrorCode } from '../errors/sitemill-error.ts'
import type { StoredSource, StoredState } from '../store/state.ts'
import type { Instance } from './instance/instance.ts'
import { asSitemillError } from './instance/report-errors.ts'
import { endDeadLeases } from './refresh/failures.ts'

export interface SourceStatus {
  /** URLs that the source has in the sitemap being served. */
  urlCount: number
  /** Seconds since its last good read, or `null` if it has had none. */
  age: number | null
  /** Why its latest read failed, or `null` if it did not. Times are ISO 8601. */
  lastError: { code: ErrorCode; message: string; at: string; retryAt: string } | null
  /** Set while a shrink is refused: since when. */
  shrinkRefusedSince?: string
}

export interface HandlerStatus {
  sources: Record<string, SourceStatus>
  /** Whether any instance is refreshing. */
  isRefreshing: boolean
  /** Why the store can't be read, or `null`. The rest is then what this instance last saw. */
  storeError: string | null
}

export async function readStatus({ shared, shipment }: Instance): Promise<HandlerStatus> {
  const storeError = await shared.load().then(
    () => null,
    (error: unknown) => asSitemillError(error).message,
  )
  await shipment.load()
  // A walk that was killed is noted by the next refresh, and must show before that.
  const state: StoredState = JSON.parse(JSON.stringify(shared.current))
  endDeadLeases(state, Date.now())
  const build = shipment.buildFor(state) ?? state.build
  const sources = Object.entries(state.sources).map(([name, source]) => {
    const copy = shipment.recordFor(state, name)?.copy ?? source.copy
    return [name, statusOf({ ...source, copy }, build?.urlCounts[name] ?? 0)]
  })
  return { sources: Object.fromEntries(sources), isRefreshing: state.leases.length > 0, storeError }
}

function statusOf({ copy, failure, refusedSince }: StoredSource, urlCount: number): SourceStatus {
  const age = copy === undefined ? null : Math.max(Date.now() - copy.readAt, 0) / 1000
  if (failure === undefined) return { urlCount, age, lastError: null }
  const at = new Date(failure.at).toISOString()
  const retryAt = new Date(failure.retryAt).toISOString()
  return {
    urlCount,
    age,
    lastError: { code: failure.code as ErrorCode, message: failure.message, at, retryAt },
    ...(refusedSince !== undefined && { shrinkRefusedSince: new Date(refusedSince).toISOString() }),
  }
}
