import { describeError } from '../../errors/describe.ts'
import { SitemillError } from '../../errors/sitemill-error.ts'
import type { Plan } from '../../sitemap/plan.ts'
import { fitsLimit, type SourceRecord, type StoredBuild } from '../../snapshot/format/format.ts'
import { openExport, type ShippedSnapshot } from '../../snapshot/module-format.ts'
import { hasHalved } from '../../snapshot/guard.ts'
import { sizeOf } from '../../store/last-good.ts'
import { createSharing } from '../../store/patience.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import { pastTime } from '../../store/wrong-clock.ts'
import { identityOf } from './identity.ts'
import type { Settings } from './options.ts'

/** The snapshot that was shipped with the code. It stands for each source until the store has something newer. */
export class Shipment {
  /** Set by `load`, unless there is none or it is damaged. */
  snapshot: ShippedSnapshot | undefined
  /** Whether it was written for the very options that this handler has. */
  hasSameConfig = false
  isLoaded: boolean
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #report: (error: unknown) => void
  readonly #share = createSharing<void>()

  constructor(plan: Plan, settings: Settings, report: (error: unknown) => void) {
    this.#plan = plan
    this.#settings = settings
    this.#report = report
    this.isLoaded = settings.snapshot === undefined
  }

  /** It never rejects. */
  async load(): Promise<void> {
    if (!this.isLoaded) await this.#share('', () => this.#open()).result
  }

  /** The snapshot's record of a source, if that is to replace the state's. One that has lost over half needs leave. */
  recordFor({ sources }: StoredState, name: string): SourceRecord | undefined {
    const [record, own] = [this.#recordOf(name), sources[name]!]
    const isNewer = record?.copy && (own.copy === undefined || record.copy.readAt > answeredAt(own))
    return isNewer && !this.isShort(record, own) ? record : undefined
  }

  /** Its files, for as long as the state has no build, or nothing that the snapshot lacks. */
  buildFor(state: StoredState): StoredBuild | undefined {
    const build = this.snapshot?.build
    const { maxBytes, options } = this.#plan
    // News expire, and a host may limit a file's size.
    if (!build || !this.hasSameConfig || options.newsOnly || !fitsLimit(build, maxBytes)) return undefined
    const isCurrent = Object.entries(state.sources).every(([name, own]) => {
      const record = this.#recordOf(name)
      return record?.copy && record.copy.readAt >= answeredAt(own) && !this.isShort(record, own)
    })
    return state.build === undefined || isCurrent ? build : undefined
  }

  /** Whether a source that the snapshot lacks, such as the app's own routes, was last read before this deploy. */
  outdates({ sources }: StoredState, name: string): boolean {
    const { snapshot } = this
    return !!snapshot && !this.#recordOf(name)?.copy && snapshot.writtenAt > answeredAt(sources[name]!)
  }

  /** Whether its record has lost over half of these URLs, without leave. */
  isShort(record: SourceRecord, own: SourceRecord): boolean {
    return (
      !this.#settings.allowShrink && !this.snapshot?.allowsShrink && hasHalved(sizeOf(own), sizeOf(record))
    )
  }

  #recordOf(name: string): SourceRecord | undefined {
    return this.snapshot && Object.hasOwn(this.snapshot.sources, name)
      ? this.snapshot.sources[name]
      : undefined
  }

  async #open(): Promise<void> {
    const { snapshot: given, stylesheet } = this.#settings
    const opened = await openGiven(given).catch(
      (error: unknown) => `could not be loaded (${describeError(error)})`,
    )
    if (typeof opened === 'string') {
      const advice = 'Write it again with `sitemill snapshot`.'
      this.#report(new SitemillError('STORE_FAILED', `The snapshot ${opened}, so it is ignored. ${advice}`))
    } else if (opened !== undefined) {
      opened.writtenAt = pastTime(opened.writtenAt, Date.now())
      for (const { copy } of Object.values(opened.sources))
        if (copy) copy.readAt = pastTime(copy.readAt, Date.now())
      const { configId } = await identityOf(this.#plan, { stylesheet }, undefined)
      this.hasSameConfig = opened.configId === configId
      this.snapshot = opened
    }
    this.isLoaded = true
  }
}

async function openGiven(given: Settings['snapshot']): Promise<ShippedSnapshot | string | undefined> {
  const loaded: unknown = await (typeof given === 'function' ? given() : given)
  const value = 'default' in Object(loaded) ? Object(loaded).default : loaded
  return value === null || value === undefined ? undefined : openExport(value)
}

export function answeredAt({ copy, asOf }: StoredSource): number {
  return copy === undefined ? 0 : Math.max(asOf ?? 0, pastTime(copy.readAt, Date.now()))
}
