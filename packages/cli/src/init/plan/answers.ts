import type { HostKind } from '../project/host.ts'
import type { SourceKind } from './sources.ts'

/** What the flags, the user or the project say. */
export interface Answers {
  /** An address that the user gave. Without it, the project's own is used. */
  site: string | undefined
  sources: SourceKind[]
  host: HostKind
}
