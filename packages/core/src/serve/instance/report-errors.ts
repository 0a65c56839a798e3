import { describeError } from '../../errors/describe.ts'
import { SitemillError } from '../../errors/sitemill-error.ts'
import { STORE } from '../../policy.ts'
import type { HandlerOptions } from './options.ts'

/** An error that is not sitemill's own came from one of the user's functions. */
export function asSitemillError(error: unknown, what = 'The refresh'): SitemillError {
  if (error instanceof SitemillError) return error
  return new SitemillError('CALLBACK_FAILED', `${what} failed: ${describeError(error)}`, { cause: error })
}

/** Makes the function that tells the user of an error. That function never throws. */
export function createReporter(onError: HandlerOptions['onError']): (error: unknown) => void {
  const tell = async (error: SitemillError): Promise<unknown> =>
    onError === undefined ? console.error(`sitemill: ${error.message}`) : onError(error)
  let last = { message: '', at: 0 }
  return (thrown) => {
    const error = asSitemillError(thrown)
    if (error.code === 'STORE_FAILED') {
      if (error.message === last.message && Date.now() - last.at < STORE.reportAgain) return
      last = { message: error.message, at: Date.now() }
    }
    tell(error).catch((failure: unknown) => {
      console.error(`sitemill: ${error.message}\nsitemill: onError failed too: ${describeError(failure)}`)
    })
  }
}
