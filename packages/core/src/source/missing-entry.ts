import { SitemillError } from '../errors/sitemill-error.ts'

/** The error for an `entry` option that forgot its `return`, or is async. */
export function missingEntryError(result: unknown, item: string): SitemillError {
  // If the promise rejects too, that must not end the process.
  if (result instanceof Promise) void Promise.allSettled([result])
  const found = result === undefined ? 'nothing' : 'a promise'
  return new SitemillError(
    'SOURCE_FAILED',
    `"entry" returned ${found} for ${item}. Return an entry, or null to leave the item out.`,
  )
}
