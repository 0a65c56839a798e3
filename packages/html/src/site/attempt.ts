import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'

/** Runs a call of the file system. `ifMissing` is the advice for a path that is not there, or is of the wrong kind. */
export function attempt<Result>(
  path: string,
  work: () => Result,
  ifMissing = 'Check that it is no broken link.',
): Result {
  try {
    return work()
  } catch (cause) {
    const { code = '' } = cause as { code?: string }
    const advice: Record<string, string> = {
      ENOENT: ifMissing,
      ENOTDIR: ifMissing,
      ELOOP: 'Mend the link.',
      EACCES: 'Check its permissions.',
      EPERM: 'Check its permissions.',
    }
    const message = `Could not read ${path} (${describeError(cause)}). ${advice[code] ?? ''}`
    throw new SitemillError('SOURCE_FAILED', message.trimEnd(), { cause })
  }
}
