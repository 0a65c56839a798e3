import type { Code } from './codes.ts'

/** What became of an old URL in a migration. All addresses are public ones, also where a local server was asked. */
export interface Redirect {
  url: string
  /** Each redirect's status, and the address that it leads to. A refresh within a page has the status 200. */
  hops: { status: number; url: string }[]
  /** Where the hops end, or `null` for a loop. */
  final: string | null
  /** What `final` answered, or `null` if it was not asked or gave no answer. */
  status: number | null
  /** `unknown` means that it leads to an origin that was not named, and so was not asked. */
  verdict: 'kept' | 'moved' | 'broken' | 'unknown'
  /** The codes of its findings. */
  codes: Code[]
}
