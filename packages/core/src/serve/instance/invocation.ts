import { SitemillError } from '../../errors/sitemill-error.ts'
import { REFRESH } from '../../policy.ts'
import type { Setup } from './instance.ts'
import { asSitemillError } from './report-errors.ts'

export interface RequestContext {
  /** The host's way to finish work after the response, such as Vercel's `waitUntil`. The promise never rejects. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined
}

/** One request's share of a function's life. */
export interface Invocation {
  startedAt: number
  /** When its work must stop, so that the progress is stored and the answer sent before the host ends it. */
  stopAt: number
  /** Takes work that may go on after the response. With `background: false`, it waits for it. */
  finish: (work: Promise<unknown>) => Promise<void>
}

export function startInvocation(setup: Setup, context: RequestContext | undefined): Invocation {
  const { settings, report } = setup
  const { host, background } = settings
  const startedAt = Date.now()
  const deadline = deadlineOf(setup, startedAt)
  // A function with little time must still get some work done.
  const margin = Math.min(REFRESH.deadlineMargin, (deadline - startedAt) / 4)
  const finish = async (work: Promise<unknown>): Promise<void> => {
    const reported = work.catch(report)
    try {
      if (context?.waitUntil) context.waitUntil(reported)
      else host?.waitUntil?.(reported)
    } catch (error) {
      report(asSitemillError(error, 'waitUntil'))
    }
    if (!background) await reported
  }
  return { startedAt, stopAt: deadline - margin, finish }
}

/** A function whose time were up would not be running, so such a deadline is a mistake, and would stop every read. */
function deadlineOf({ settings, report }: Setup, startedAt: number): number {
  const deadline = settings.host?.deadline?.(startedAt) ?? Infinity
  if (deadline > startedAt) return deadline
  const problem = `The host's deadline() gave ${deadline}, which is not in the future, so it is ignored.`
  report(new SitemillError('INVALID_CONFIG', `${problem} It must give a time like Date.now() + 30_000.`))
  return Infinity
}
