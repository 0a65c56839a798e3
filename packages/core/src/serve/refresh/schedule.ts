// Decides when to work. It reads no clock and no store, and changes nothing.
import { fitsLimit, isBorrowed, type StoredCopy } from '../../snapshot/format/format.ts'
import type { StoredChange, StoredLease, StoredSource, StoredState } from '../../store/state.ts'
import { pastTime } from '../../store/wrong-clock.ts'
import { joinKeys, nextLook } from './changes.ts'

/** What a refresh does for one source. */
export interface Task {
  /** What to look up. `undefined` is the whole source, and none only carries over its last good entries. */
  keys: readonly string[] | undefined
  /** A look for a `webhook`, or `again` after it, waits for the source's rest. */
  cause: 'call' | 'age' | 'webhook' | 'again'
}

export interface Work {
  tasks: Map<string, Task>
  /** Whether to make the files even if no source changes. */
  remakes: boolean
}

/** What `handler.refresh()` or `cron` asks for, whatever the sources' age. */
export interface Call {
  /** Each source that is still to be read. */
  tasks: ReadonlyMap<string, Task>
  /** The sources that it has had its turn at. */
  taken: ReadonlySet<string>
  /** Whether it needs a build even if no source is to be read. */
  remakes: boolean
}

/** `due` is all that a request refreshes, and `changed` what a webhook does. Each also brings what is missing. */
export type Scope = 'due' | 'changed' | Call

/** What the schedule needs to know of one instance. */
export interface Rules {
  scope: Scope
  /** In milliseconds. */
  maxAge: number
  maxBytes: number
  /** When this instance's code was started. */
  codeStartedAt: number
  /** Whether the shipped snapshot's files are served, so that the store needs no build. */
  isSnapshotServed: boolean
  sources: Record<string, SourceRules>
}

export interface SourceRules {
  hasLookup: boolean
  /** Last good entries from outside the state, which a refresh would carry into it. */
  offered: StoredCopy | undefined
  /** Whether a deploy may have changed what it lists. */
  isOutdated: boolean
}

export interface Schedule {
  /** What is due, and no refresh has taken. */
  work: Work | undefined
  /** Whether something is due that a refresh has taken. */
  isHeld: boolean
  /** When more falls due. */
  wakeAt: number
}

type Prospect = Task & { at: number }

export function schedule(state: StoredState, now: number, rules: Rules): Schedule {
  const { scope, isSnapshotServed } = rules
  const tasks = new Map<string, Task>()
  let wakeAt = state.remakeAt !== undefined && state.remakeAt > now ? state.remakeAt : Infinity
  for (const [name, source] of Object.entries(state.sources)) {
    const all = prospectsOf(
      name,
      { ...source, copy: rules.sources[name]!.offered ?? source.copy },
      now,
      rules,
    )
    const due = all.filter(({ at }) => at <= now)
    if (due.length > 0) tasks.set(name, joinTasks(due))
    for (const { at } of all) if (at > now) wakeAt = Math.min(wakeAt, at)
  }
  const wantsBuild = tasks.size > 0 || !isSnapshotServed || (typeof scope === 'object' && scope.remakes)
  for (const [name, { failure }] of Object.entries(state.sources)) {
    // Carrying entries over asks no source, so only the store's own failure holds it up.
    const mayCarry =
      rules.sources[name]!.offered && failure?.code !== 'STORE_FAILED' && !hasHadTurn(scope, name)
    if (wantsBuild && mayCarry && !tasks.has(name)) tasks.set(name, { keys: [], cause: 'age' })
  }
  const remakes =
    typeof scope === 'object'
      ? scope.remakes && tasks.size === 0
      : !isSnapshotServed && needsRemake(state, now, rules.maxBytes) && hasOwnCopies(state)
  return { ...withoutHeld(liveLeases(state, now), { tasks, remakes }), wakeAt }
}

export function liveLeases({ leases }: StoredState, now: number): StoredLease[] {
  return leases.filter(({ until }) => until > now)
}

export function needsRemake(
  { remakeAt, build, sources }: StoredState,
  now: number,
  maxBytes: number,
): boolean {
  // An index of `additionalSitemaps` alone has no source whose first read would make it.
  if (build === undefined && Object.keys(sources).length === 0) return true
  return remakeAt === undefined ? build !== undefined && !fitsLimit(build, maxBytes) : now >= remakeAt
}

/** After a failure, any change may have been missed. So may one to the part of a source that a walk has passed. */
export function canLookUp({ copy, failure, walk }: StoredSource): boolean {
  return copy?.isKeyed === true && failure === undefined && walk === undefined
}

/** Each reason that there is to ask a source, with its time. */
function prospectsOf(name: string, source: StoredSource, now: number, rules: Rules): Prospect[] {
  const { copy, failure, doubt, walk } = source
  const { scope, maxAge, codeStartedAt } = rules
  const { hasLookup, isOutdated } = rules.sources[name]!
  const whole = (at: number): Prospect => ({ at, keys: undefined, cause: 'age' })
  if (typeof scope === 'object') {
    const isMissing = copy === undefined || (copy.isCarried && !failure)
    const task =
      scope.tasks.get(name) ?? (isMissing ? ({ keys: undefined, cause: 'call' } as const) : undefined)
    return task && !hasHadTurn(scope, name) ? [{ ...task, at: 0 }] : []
  }
  if (!failure && (copy === undefined || copy.isCarried)) return [whole(0)]

  const look = ({ keys }: Pick<StoredChange, 'keys'>, at: number, cause: Task['cause']): Prospect => {
    const isLookup = keys !== undefined && hasLookup && canLookUp(source)
    const rest = isLookup ? source.lookupRest : source.rest
    return { at: Math.max(at, rest?.until ?? 0), keys: isLookup ? keys : undefined, cause }
  }
  const looks = source.changes.map((change) =>
    look(change, nextLook(change) ?? 0, change.lookedAt === undefined ? 'webhook' : 'again'),
  )
  if (scope === 'changed') return looks
  if (failure) return [whole(failure.retryAt), ...looks]
  if (walk || isOutdated || pastTime(copy!.readAt, now) === 0) return [whole(0)]
  const doubts = doubt && codeStartedAt > doubt.after ? [look(doubt, doubt.dueAt, 'again')] : []
  return [whole(copy!.readAt + maxAge + 1), ...looks, ...doubts]
}

function joinTasks(due: readonly Task[]): Task {
  const causes = ['call', 'age', 'webhook', 'again'] as const
  return {
    keys: joinKeys(...due.map(({ keys }) => keys)),
    cause: causes.find((cause) => due.some((task) => task.cause === cause))!,
  }
}

function hasHadTurn(scope: Scope, name: string): boolean {
  return typeof scope === 'object' && scope.taken.has(name)
}

function hasOwnCopies({ sources }: StoredState): boolean {
  return Object.values(sources).every(({ copy }) => copy !== undefined && !isBorrowed(copy))
}

/** Each source has one reader at a time, and the files have one maker. */
function withoutHeld(leases: readonly StoredLease[], due: Work): Pick<Schedule, 'work' | 'isHeld'> {
  const held = new Set(leases.flatMap(({ sources }) => sources))
  const tasks = new Map([...due.tasks].filter(([name]) => !held.has(name)))
  const remakes = due.remakes && !leases.some(({ isPublishing }) => isPublishing)
  return {
    work: tasks.size > 0 || remakes ? { tasks, remakes } : undefined,
    isHeld: tasks.size < due.tasks.size || remakes !== due.remakes,
  }
}
