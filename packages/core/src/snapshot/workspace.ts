import type { BuildLog } from '../report/build-log.ts'
import type { Plan } from '../sitemap/plan.ts'
import type { Copies } from './copies.ts'
import type { Bytes } from './format/bytes.ts'
import type { StoredBlob, StoredFile } from './format/format.ts'

/** What the steps that make one snapshot from another work with. */
export interface Workspace {
  plan: Plan
  /** Whether the files link the stylesheet. */
  stylesheet: boolean
  /** Whether chunks get prints, with which a build takes over the shards that a change does not reach. */
  wantsPrints: boolean
  log: BuildLog
  signal: AbortSignal
  copies: Copies
  /** Is given each new file, so that it need not be read back. */
  cache: { add(file: StoredFile, packed: Bytes): void }
  /** Stores a blob, which counts for nothing until a snapshot names it. `isWalk` marks one of an unfinished read. */
  write: (bytes: Bytes, isWalk?: boolean) => Promise<StoredBlob>
  /** Is told of damage that the work can do without. */
  report: (error: unknown) => void
}
