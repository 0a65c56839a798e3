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

export function startInvocation(
  { settings, report }: Setup,
  context: RequestContext | undefined,
): Invocation {
  const { host, background } = settings
  const startedAt = Date.now()
  const deadline = host?.deadline?.(startedAt) ?? Infinity
  // A function with little time must still get some work done.
  const margin = Math.min(REFRESH.deadlineMargin, Math.max(deadline - startedAt, 0) / 4)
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
