// Last good entries that lie outside the state: in this instance's memory after a flush, in the shipped snapshot,
// under the keys of an older format, or in another config. A refresh stores them again, and they are then like any other.
import { REFRESH, STORE } from '../../policy.ts'
import { rewrite, type Refit } from '../../snapshot/copy/rewrite.ts'
import { isBorrowed, type SourceRecord, type StoredCopy } from '../../snapshot/format/format.ts'
import { mapLimited } from '../../source/taking-turns.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import type { Instance } from '../instance/instance.ts'
import { answeredAt } from '../instance/shipment.ts'
import type { Job } from './job.ts'

interface Offer extends StoredSource {
  copy: StoredCopy
  refit?: Refit | undefined
  isShipped?: boolean | undefined
}

/** What could stand for a source, the newest first. */
export function offersFor({ shared, shipment }: Instance, state: StoredState, name: string): Offer[] {
  const own = state.sources[name]!
  const lost = shared.lastGood.lostFrom(state, name)
  const shipped = shipment.recordFor(state, name)
  const offers: Offer[] = []
  if (lost) offers.push({ ...lost, copy: asStandIn(lost.copy!) })
  if (own.copy && isBorrowed(own.copy)) offers.push({ ...own, copy: own.copy })
  if (shipped) {
    const counts = shipment.hasSameOptions ? shipped : { refusedSince: shipped.refusedSince }
    offers.push({ ...counts, copy: shipped.copy!, changes: [], isShipped: true })
  }
  return newestFirst(offers)
}

/** Gives the sources of a refresh their last good entries, at once, so that some can publish while others are slow. Says whether any got some. */
export async function carryOver(job: Job): Promise<boolean> {
  const { lease, shared } = job
  const start = shared.current
  const names = [...lease.work.tasks.keys()]
  await job.shipment.meetRelatives(job, job.relatives)
  const relatives = await job.relatives()
  const records = await mapLimited(names, STORE.callsAtOnce, (name) => carry(job, name, start, relatives))
  const carried = new Map(names.flatMap((name, at) => (records[at] ? [[name, records[at]] as const] : [])))
  if (carried.size === 0) return false
  await lease.update((state) => {
    for (const [name, record] of carried) Object.assign(state.sources[name]!, record)
    // Entries that another config shaped are published only if their source is slow.
    const mayWait = state.build === undefined && [...carried.values()].some(({ copy }) => copy?.isCarried)
    state.remakeAt = mayWait ? (state.remakeAt ?? Date.now() + REFRESH.standInAfter) : 0
  })
  return true
}

async function carry(
  job: Job,
  name: string,
  state: StoredState,
  relatives: readonly StoredState[],
): Promise<SourceRecord | undefined> {
  const own = state.sources[name]!
  const isNew = own.copy === undefined && own.guardCount === undefined
  const related = relatives.flatMap(({ sources }): Offer[] => {
    const { copy, asOf, refusedSince } = (isNew && Object.hasOwn(sources, name) && sources[name]) || {}
    // Of two from one read, the one that was carried has been through further `exclude` rules, and may have lost URLs.
    const age = { asOf: Math.max(asOf ?? 0, copy?.readAt ?? 0) + Number(!copy?.isCarried) }
    return copy ? [{ ...age, copy: asStandIn(copy), refusedSince, changes: [], refit: {} }] : []
  })
  const offers = offersFor(job, state, name)
  let counts: SourceRecord | undefined
  for (const offer of newestFirst([...offers, ...related])) {
    const { baseline, peaks = own.peaks, guardCount, refusedSince } = offer
    const copy = await (offer.isShipped
      ? job.shipment.storeCopy(job, name)
      : rewrite(job, name, offer.copy, offer.refit))
    if (copy !== undefined) return { baseline, peaks, guardCount, refusedSince, copy, ...counts }
    // Counts still guard a source whose entries are gone.
    if (baseline !== undefined || guardCount !== undefined)
      counts ??= { baseline, peaks, guardCount, refusedSince }
    job.shared.lastGood.forget(name)
  }
  return offers.length > 0
    ? { ...counts, copy: own.copy && !isBorrowed(own.copy) ? own.copy : undefined }
    : undefined
}

/** It serves until its source is read, which is due at once. */
function asStandIn(copy: StoredCopy): StoredCopy {
  return { ...copy, isCarried: true, isKeyed: false }
}

function newestFirst(offers: readonly Offer[]): Offer[] {
  return offers.toSorted((one, other) => answeredAt(other) - answeredAt(one))
}
