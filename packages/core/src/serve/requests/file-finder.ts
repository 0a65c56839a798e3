import { LIMITS } from '../../encode/document.ts'
import { ANSWER, CDN } from '../../policy.ts'
import { damageError } from '../../snapshot/blobs.ts'
import { filesFor, joinUrlsets } from '../../snapshot/build/heirs.ts'
import { checksumOf } from '../../snapshot/format/bytes.ts'
import type { StoredBuild, StoredFile } from '../../snapshot/format/format.ts'
import { finishesWithin } from '../../source/waiting.ts'
import { meetRelatives } from '../../store/relatives.ts'
import type { StoredState } from '../../store/state.ts'
import { slowStoreError } from '../../store/steady-store.ts'
import type { LoadedFile } from '../instance/file-cache.ts'
import type { Instance } from '../instance/instance.ts'
import type { Invocation } from '../instance/invocation.ts'
import type { Runner } from '../refresh/runner.ts'
import { needsRemake } from '../refresh/schedule.ts'
import { kindOfName } from './file-name.ts'
import { Waits } from './waits.ts'

/**
 * `freshFor` is how long a cache may keep the file. `unknown`: the build has no such file. `unavailable`: a source
 * has no good entries. `no-store`: the store has failed, and this instance does not have the file.
 */
export type Found = { loaded: LoadedFile; freshFor: number } | 'unknown' | 'unavailable' | 'no-store'

/** Finds the newest whole file of a name, and starts the refresh that is due. */
export class FileFinder {
  readonly #instance: Instance
  readonly #runner: Runner
  readonly #waits: Waits
  /** What to fall back on when a newer file can't be loaded. */
  readonly #lastServed = new Map<string, StoredFile>()

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
    this.#waits = new Waits(instance, runner)
  }

  get isDue(): boolean {
    const { work, isHeld } = this.#runner.schedule('due')
    return work !== undefined || isHeld
  }

  async find(name: string, invocation: Invocation): Promise<Found> {
    const found = await this.#findInStore(name, invocation).catch((error: unknown) => {
      this.#instance.report(error)
      return 'no-store' as const
    })
    if (found === 'unknown') this.#lastServed.delete(name)
    else if (typeof found === 'object') this.#lastServed.set(name, found.loaded.file)
    const loaded = found === 'unavailable' || found === 'no-store' ? this.#atHand(name) : undefined
    return loaded ? { loaded, freshFor: CDN.brief } : found
  }

  async #findInStore(name: string, invocation: Invocation): Promise<Found> {
    const { plan, settings, shared, shipment, cache, isShared } = this.#instance
    const waits = this.#waits
    const isSeen = await this.#lookAtStore(name)
    if (!shipment.isLoaded && this.#mayNeedSnapshot()) await shipment.load()
    if (this.#build()) await shipment.meetRelatives(this.#instance)
    if (kindOfName(name, plan, settings) === 'former' && !(await this.#wasListed(name))) return 'unknown'
    if (!this.#build() && !this.#atHand(name)) await waits.forBuild(invocation, () => !this.#build())
    else if (plan.options.newsOnly && isSeen) {
      // An article's time may be up. Making the files again asks no source.
      await waits.while(invocation, (state) => needsRemake(state, Date.now(), plan.maxBytes))
    }
    if (!isShared && shipment.snapshot && this.#mayComeToExist(name)) await waits.forFreshRead(invocation)
    const isKnown = [this.#build(), shared.lastBuild].some(
      (build) => filesFor(build, name, Date.now()).length > 0,
    )
    const isDue = this.isDue
    if (isKnown && isDue) await waits.refreshBehind(invocation)

    for (let load = 1; load <= ANSWER.fileLoads && this.#build(); load++) {
      const files = this.#filesFor(name)
      if (files.length === 0) return 'unknown'
      const loaded = await Promise.all(files.map((file) => cache.load(file)))
      const missing = files.find((_, at) => loaded[at] === undefined)
      if (missing === undefined) {
        const freshFor = !isSeen || (isDue && this.isDue) ? CDN.brief : this.#freshFor()
        return { loaded: await this.#joined(name, loaded as LoadedFile[]), freshFor }
      }
      await shipment.load()
      await this.#markDamaged(missing)
      const isStillNamed = (): boolean => this.#filesFor(name).some(({ key }) => key === missing.key)
      await waits.forBuild(invocation, isStillNamed)
    }
    const failures = Object.values(shared.current.sources).map(({ failure }) => failure?.code)
    return failures.includes('STORE_FAILED') ? 'no-store' : 'unavailable'
  }

  /** The build to serve. */
  #build(): StoredBuild | undefined {
    const { shared, shipment } = this.#instance
    return shipment.buildFor(shared.current) ?? shared.current.build
  }

  #filesFor(name: string): StoredFile[] {
    const files = filesFor(this.#build(), name, Date.now())
    // A snapshot's files know nothing of the index that the store gave out before this deploy.
    return files.length > 0 ? files : filesFor(this.#instance.shared.current.build, name, Date.now())
  }

  /** Whether an earlier config had this shard. If this config has no build yet, the shard is worth waiting for one. */
  async #wasListed(name: string): Promise<boolean> {
    const { shared, isShared, report } = this.#instance
    if (this.#build() || !isShared) return this.#filesFor(name).length > 0
    const relatives = await meetRelatives(shared, report)
    return relatives.some(({ build }) => filesFor(build, name, Date.now()).length > 0)
  }

  #atHand(name: string): LoadedFile | undefined {
    const { cache, shared } = this.#instance
    return (
      cache.peek(shared.lastBuild?.files.find((file) => file.name === name)) ??
      cache.peek(this.#lastServed.get(name))
    )
  }

  #freshFor(): number {
    const { sources, remakeAt = Infinity } = this.#instance.shared.current
    const isChanging = Object.values(sources).some(({ changes, failure }) => changes.length > 0 || failure)
    return Math.min(
      isChanging ? CDN.brief : Infinity,
      remakeAt > Date.now() ? remakeAt - Date.now() : CDN.brief,
    )
  }

  /** A snapshot that has to be imported is left alone while the store has a fresh build that this deploy has worked on. */
  #mayNeedSnapshot(): boolean {
    const { settings, shared, deployment } = this.#instance
    const { build, deployments } = shared.current
    const isNewDeploy = deployment.id !== undefined && !deployments.some(({ id }) => id === deployment.id)
    return typeof settings.snapshot !== 'function' || build === undefined || isNewDeploy || this.isDue
  }

  /** With no shared store, the name may be from the index of an instance that has read a site which has since grown. */
  #mayComeToExist(name: string): boolean {
    const number = Number(/-(\d+)\.xml$/.exec(name)?.[1] ?? 1)
    const isStable = this.#instance.plan.stable && number > LIMITS.urls
    return isStable || number <= 2 * (this.#build()?.files.length ?? 0) || this.#filesFor(name).length > 0
  }

  /**
   * A name that is not known may come from a newer index than this instance has seen, so it always gets a look.
   * It says whether the store answered in time, and throws if it did not and nothing is known of it.
   */
  async #lookAtStore(name: string): Promise<boolean> {
    const { shared, report } = this.#instance
    if (shared.isRecent && this.#filesFor(name).length > 0) return true
    const { result, startedAt } = shared.joinLoad()
    const waitFor = (ms: number, load: Promise<unknown>): Promise<boolean> =>
      finishesWithin(load, Math.max(startedAt + ms - Date.now(), 0))
    if (this.#atHand(name))
      return (await waitFor(ANSWER.warmStoreWait, result)) || (result.catch(report), false)
    if (await waitFor(ANSWER.coldStoreWait, result)) return true
    throw slowStoreError(ANSWER.coldStoreWait)
  }

  /** A file that a newer build has replaced is not damaged, just cleaned up. */
  async #markDamaged(file: StoredFile): Promise<void> {
    const { shared, report } = this.#instance
    const isMarked = await shared.update((state: StoredState) => {
      const isKnown = state.remakeAt !== undefined && state.build?.details === undefined
      if (isKnown || !state.build?.files.some(({ key }) => key === file.key)) return false
      // Without them, the next build takes over no file.
      state.build.details = undefined
      state.remakeAt = 0
      return true
    })
    if (isMarked && !shared.store.evicts) report(damageError(file.name))
  }

  async #joined(name: string, files: LoadedFile[]): Promise<LoadedFile> {
    if (files.length === 1) return files[0]!
    const packed = joinUrlsets(await Promise.all(files.map((file) => this.#instance.cache.unpack(file))))
    return { file: { name, key: '', sha256: await checksumOf(packed), bytes: packed.length }, packed }
  }
}
