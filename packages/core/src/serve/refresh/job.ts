import type { BuildLog } from '../../report/build-log.ts'
import type { Workspace } from '../../snapshot/workspace.ts'
import { meetRelatives } from '../../store/relatives.ts'
import type { StoredState } from '../../store/state.ts'
import type { Instance } from '../instance/instance.ts'
import type { Lease } from './lease.ts'

export interface JobOptions {
  log: BuildLog
  allowShrink: boolean
  /** When to stop reading, because the host is about to end the function. */
  stopAt: number
  cancel: AbortSignal | undefined
}

/** What the steps of one refresh work with. */
export interface Job extends Instance, Omit<Workspace, 'cache'>, JobOptions {
  lease: Lease
  /** The sitemap's other configs, the latest first. They matter only while this one has no build. */
  relatives: () => Promise<StoredState[]>
}

export function openJob(instance: Instance, lease: Lease, options: JobOptions): Job {
  const { plan, shared, settings, isShared, report } = instance
  let relatives: Promise<StoredState[]> | undefined =
    isShared && shared.current.build === undefined ? undefined : Promise.resolve([])
  return {
    ...instance,
    ...options,
    lease,
    stylesheet: settings.stylesheet,
    wantsPrints: settings.snapshot !== undefined || [...plan.sources.values()].some(({ lookup }) => lookup),
    signal: lease.signal,
    write: (bytes, isWalk) => lease.write(bytes, isWalk),
    relatives: () => (relatives ??= meetRelatives(shared, report)),
  }
}
