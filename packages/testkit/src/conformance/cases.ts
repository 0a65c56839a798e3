import { it } from 'vitest'

/** Cases that only an adapter with a server can meet. */
export const HTTP_CASES = {
  retryAfter: 'waits as long as a 429 asks, then lists everything',
  passingFault: 'tries again after a 503, a 408 and after a dropped connection',
  refusal: 'fails at once on a refusal',
  timeout: 'times out on a server that never answers',
  timeoutMidBody: 'times out on a body that stalls',
  cutBody: 'fails on a body that ends early',
  html: 'names HTML in a 200',
  wrongShape: 'fails on a 200 of the wrong shape',
  stuckCursor: 'fails on a cursor that does not advance',
  echoedSecret: 'shows no secret, even one that the server echoes',
  redirect: 'sends no secret to another origin',
  emptyBody: 'fails on a 200 with no body',
  endlessReply: 'refuses a reply that never ends, plain or gzipped',
  folder: 'reads a service in a folder',
  linksOnSite: 'keeps links that are on the site already',
  lowTotal: 'lists everything when the total is too low',
  highTotal: 'lists everything, or fails, when the total is too high',
  resume: 'goes on from each of its checkpoints in a new source, and stores no secret',
  resumeAfterDeletion: 'goes on from a checkpoint after earlier items were deleted, and loses no other',
  userAgent: 'names sitemill in its user agent',
} as const

const CASES = {
  none: 'lists no items',
  one: 'lists one item',
  page: 'lists exactly a page',
  pagePlusOne: 'lists a page plus one',
  many: 'lists many pages',
  readTwice: 'starts afresh when read twice, in the same order',
  nonAscii: 'encodes non-ASCII slugs once',
  earlyExit: 'stops when the reader leaves early',
  abort: 'stops when aborted',
  failureMidWalk: 'fails, rather than give a short list, on a failure mid-walk',
  basePath: 'lists its URLs once below the base path of the site',
  emptyAnswer: 'warns when there are no items',
  paddedSecret: 'takes secrets with white space around them, and shows none',
  ...HTTP_CASES,
} as const

export type CaseName = keyof typeof CASES

/** Declares a case as a test, or as a skipped one whose title gives the reason. */
export type Check = (name: CaseName, body: () => Promise<unknown>) => void

export function createCheck(skip: Partial<Record<CaseName, string>> = {}): Check {
  return (name, body) => {
    const reason = skip[name]
    const declare = reason === undefined ? it : it.skip
    declare(reason === undefined ? CASES[name] : `${CASES[name]} (skipped: ${reason})`, body)
  }
}
