import { REFRESH } from '../../policy.ts'
import type { StoredCopy } from '../../snapshot/format/format.ts'
import type { Job } from './job.ts'
import { readerOf } from './rolling-deploy.ts'

/** Keeps a source's entries up to its last checkpoint in the state, beside the read, so that a kill loses little. */
export class WalkSaver {
  readonly #job: Job
  readonly #name: string
  /** Set while the read stands at a checkpoint that is not saved. */
  #storeWalk: (() => Promise<StoredCopy>) | undefined
  #saving: Promise<void> | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #savedAt = Date.now()

  constructor(job: Job, name: string) {
    this.#job = job
    this.#name = name
  }

  onPosition(storeWalk?: () => Promise<StoredCopy>): void {
    clearTimeout(this.#timer)
    this.#storeWalk = storeWalk
    // An instance's own memory dies with it.
    if (storeWalk === undefined || this.#saving !== undefined || !this.#job.isShared) return
    const wait = this.#savedAt + REFRESH.saveWalkEvery - Date.now()
    if (wait > 0) this.#timer = setTimeout(() => this.#save(storeWalk), wait)
    else this.#save(storeWalk)
  }

  /** With `isCut`, it saves the checkpoint at which the read stands. */
  async end(isCut: boolean): Promise<void> {
    const last = this.#storeWalk
    this.onPosition()
    await this.#saving
    if (isCut && last !== undefined) this.#save(last)
    await this.#saving
  }

  #save(storeWalk: () => Promise<StoredCopy>): void {
    const { lease, deployment, report } = this.#job
    this.#storeWalk = undefined
    this.#savedAt = Date.now()
    const save = async (): Promise<void> => {
      const copy = await storeWalk()
      await lease.update((state) => {
        const source = state.sources[this.#name]!
        const isSameWalk = source.walk?.copy.readAt === copy.readAt
        source.walk = {
          copy,
          deploy: deployment.id,
          reader: readerOf(state, deployment, isSameWalk ? source.walk : undefined),
        }
      })
    }
    this.#saving = save()
      .catch((error: unknown) => {
        if (!lease.isLost) report(error)
      })
      .finally(() => {
        this.#saving = undefined
        this.onPosition(this.#storeWalk)
      })
  }
}
