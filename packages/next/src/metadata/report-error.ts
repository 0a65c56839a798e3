import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import type { NextSitemapOptions } from './options.ts'

/** Files that share a read share its error too. */
const told = new WeakMap<object, Set<unknown>>()

/** Tells the user's `onError`, and waits for it, since a host may freeze the function once it has answered. */
export async function reportError(thrown: unknown, onError: NextSitemapOptions['onError']): Promise<void> {
  if (onError === undefined) return
  const listeners = told.get(Object(thrown)) ?? new Set()
  if (listeners.has(onError)) return
  told.set(Object(thrown), listeners.add(onError))
  const error =
    thrown instanceof SitemillError
      ? thrown
      : new SitemillError('CALLBACK_FAILED', `The read failed: ${describeError(thrown)}`, { cause: thrown })
  try {
    await onError(error)
  } catch (failure) {
    console.error(`sitemill: ${error.message}\nsitemill: onError failed too: ${describeError(failure)}`)
  }
}
