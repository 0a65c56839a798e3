import { describeError } from '../../errors/describe.ts'
import { SitemillError } from '../../errors/sitemill-error.ts'
import type { Plan } from '../../sitemap/plan.ts'
import { withHeirsOf } from '../../snapshot/build/heirs.ts'
import {
  fitsLimit,
  type Snapshot,
  type SourceRecord,
  type StoredBuild,
  type StoredCopy,
} from '../../snapshot/format/format.ts'
import { openExport, type ShippedSnapshot } from '../../snapshot/module-format.ts'
import { findLostSources, hasHalved } from '../../snapshot/guard.ts'
import { rewrite } from '../../snapshot/copy/rewrite.ts'
import { storeBuildAgain, storeCopyAgain } from '../../snapshot/store-again.ts'
import type { Workspace } from '../../snapshot/workspace.ts'
import { toSource } from '../../source/to-source.ts'
import { sizeOf } from '../../store/last-good.ts'
import { createSharing } from '../../store/patience.ts'
import { meetRelatives } from '../../store/relatives.ts'
import type { SharedState } from '../../store/shared-state.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import { pastTime } from '../../store/wrong-clock.ts'
import { identityOf } from './identity.ts'
import type { Settings } from './options.ts'

/** The snapshot that was shipped with the code. It stands for each source until the store has something newer. */
export class Shipment {
  /** Set by `load`, unless there is none or it is damaged. */
  snapshot: ShippedSnapshot | undefined
  /** Whether it was written for this handler's options. Its list of sources may differ. */
  hasSameOptions = false
  isLoaded: boolean
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #report: (error: unknown) => void
  readonly #share = createSharing<void>()
  /** The states of the sitemap's other configs, the latest first, once `meetRelatives` has read them. */
  #relatives: StoredState[] | undefined

  constructor(plan: Plan, settings: Settings, report: (error: unknown) => void) {
    this.#plan = plan
    this.#settings = settings
    this.#report = report
    this.isLoaded = settings.snapshot === undefined
  }

  /** It never rejects. */
  async load(): Promise<void> {
    if (!this.isLoaded) await this.#share('load', () => this.#open()).result
  }

  /** While a shared store has no build of this config, the snapshot is held to the counts of the config before. */
  async meetRelatives(
    { shared, isShared }: { shared: SharedState; isShared: boolean },
    read = (): Promise<StoredState[]> => meetRelatives(shared, this.#report),
  ): Promise<void> {
    if (!this.snapshot || !isShared || shared.current.build || this.#relatives) return
    await this.#share('meet', async () => void (this.#relatives = await read())).result
  }

  /** The snapshot's record of a source, if that is to replace the state's. */
  recordFor(state: StoredState, name: string): SourceRecord | undefined {
    const [record, own] = [this.#usableRecord(state, name), state.sources[name]!]
    return record && (own.copy === undefined || record.copy!.readAt > answeredAt(own)) ? record : undefined
  }

  /** Its files, if they are this handler's whole sitemap, and the state has no build or nothing newer. */
  buildFor(state: StoredState): StoredBuild | undefined {
    const build = this.snapshot?.build
    const { maxBytes, options, sources } = this.#plan
    const names = [...sources.keys()]
    // News expire, and a host may limit a file's size.
    if (!build || !this.hasSameOptions || options.newsOnly || !fitsLimit(build, maxBytes)) return undefined
    if (Object.keys(build.urlCounts).join() !== names.join()) return undefined
    const isCurrent = (name: string): boolean => {
      const copy = this.#usableRecord(state, name)?.copy
      return copy !== undefined && (!state.build || copy.readAt >= answeredAt(state.sources[name]!))
    }
    // A loss that calls for a warning goes through a refresh, which gives that warning.
    const former = state.build ? undefined : this.#relatives?.find((relative) => relative.build)?.build
    const isWarned = former && !this.#mayShrink && findLostSources(former.urlCounts, build.urlCounts)
    if (!names.every(isCurrent) || isWarned) return undefined
    return former ? withHeirsOf(former, build, Date.now()) : build
  }

  /** Stores a source's entries for a state to name, fitted to this handler. */
  storeCopy(work: Workspace, name: string): Promise<StoredCopy | undefined> {
    const snapshot = this.snapshot!
    const copy = snapshot.sources[name]!.copy!
    // No hash shows that a function has changed.
    const hasCode = this.#plan.options.exclude?.some((rule) => typeof rule === 'function')
    return this.hasSameOptions && !hasCode
      ? storeCopyAgain(work, snapshot, name, copy)
      : rewrite(work, name, copy, { home: snapshot.home })
  }

  /** Stores the shards, so that a state's first build can take over those that its other sources leave as they are. */
  async storeBuild(work: Workspace): Promise<StoredBuild | undefined> {
    const { snapshot, hasSameOptions } = this
    if (!snapshot?.build || snapshot.build.files.length === 1 || !hasSameOptions) return undefined
    return storeBuildAgain(work, snapshot, snapshot.build)
  }

  /**
   * Whether a source that the snapshot can't stand for, such as the app's own routes, was last read before this
   * deploy, or the store has lost entries that were newer than the snapshot's.
   */
  outdates(state: StoredState, name: string): boolean {
    const writtenAt = this.snapshot?.writtenAt ?? 0
    const { copy, asOf = 0 } = state.sources[name]!
    if (copy === undefined && asOf > writtenAt) return true
    return writtenAt > answeredAt(state.sources[name]!) && !this.#usableRecord(state, name)
  }

  /** The snapshot's record of a source, unless that would lose over half of the store's entries, or their dates. */
  #usableRecord(state: StoredState, name: string): SourceRecord | undefined {
    const record = this.snapshot?.sources[name]
    if (record?.copy === undefined) return undefined
    const stored = [state, ...(this.#relatives ?? [])]
      .map(({ sources }): SourceRecord => sources[name] ?? {})
      .find((one) => one.copy || sizeOf(one) > 0)
    const isShort = !this.#mayShrink && hasHalved(sizeOf(stored ?? {}), sizeOf(record))
    // A snapshot from a fresh checkout has new hashes, and knows nothing of when they changed.
    const losesDates = record.copy.hasHashes && stored?.copy && stored.copy.readAt !== record.copy.readAt
    return isShort || losesDates ? undefined : record
  }

  get #mayShrink(): boolean {
    return Boolean(this.#settings.allowShrink || this.snapshot?.allowsShrink)
  }

  async #open(): Promise<void> {
    const opened = await openGiven(this.#settings.snapshot).catch(
      (error: unknown) => `could not be loaded (${describeError(error)})`,
    )
    if (typeof opened === 'string') {
      const advice = 'Write it again with `sitemill snapshot`.'
      this.#report(new SitemillError('STORE_FAILED', `The snapshot ${opened}, so it is ignored. ${advice}`))
    } else if (opened !== undefined) {
      opened.writtenAt = pastTime(opened.writtenAt, Date.now())
      for (const { copy } of Object.values(opened.sources))
        if (copy) copy.readAt = pastTime(copy.readAt, Date.now())
      this.hasSameOptions = opened.configId === (await configIdFor(opened, this.#plan, this.#settings))
      this.snapshot = opened
    }
    this.isLoaded = true
  }
}

/** Names a plan's options, with a snapshot's list of sources in place of the plan's. */
export async function configIdFor(snapshot: Snapshot, plan: Plan, { stylesheet }: Settings): Promise<string> {
  const sources = new Map(Object.keys(snapshot.sources).map((name) => [name, toSource([])]))
  return (await identityOf({ ...plan, sources }, { stylesheet }, undefined)).configId
}

async function openGiven(given: Settings['snapshot']): Promise<ShippedSnapshot | string | undefined> {
  const loaded: unknown = await (typeof given === 'function' ? given() : given)
  const value = 'default' in Object(loaded) ? Object(loaded).default : loaded
  return value === null || value === undefined ? undefined : openExport(value)
}

export function answeredAt({ copy, asOf }: StoredSource): number {
  return copy === undefined ? 0 : Math.max(asOf ?? 0, pastTime(copy.readAt, Date.now()))
}
