import type { OmitReason } from '@sitemill/core'
import type { Params } from './options.ts'
import type { Route } from './route.ts'

/** What is known of how a page answers. */
export interface Verdict {
  /** Why it does not answer 200. */
  gone?: Extract<OmitReason, 'redirect' | 'not-found' | 'protected'> | undefined
  isNoindex?: boolean | undefined
  /** An absolute URL, or a path. */
  canonical?: string | undefined
  /** The date that the page gives itself. */
  modified?: string | undefined
  contentHash?: string | undefined
}

/** What would have told of a page, and is missing. */
export type Gap = 'module' | 'finished-build' | 'html'

export interface JudgedPage extends Verdict {
  route: Route
  /** As Next's manifests spell it. */
  path: string
  params: Params
  gap?: Gap | undefined
}

export function combine(first: Verdict, second: Verdict): Verdict {
  return {
    gone: first.gone ?? second.gone,
    isNoindex: first.isNoindex || second.isNoindex,
    canonical: first.canonical ?? second.canonical,
    modified: first.modified ?? second.modified,
  }
}

export function judgeStatus(status = 200): Verdict['gone'] {
  if (status < 300) return undefined
  if (status < 400) return 'redirect'
  return status === 401 || status === 403 ? 'protected' : 'not-found'
}
