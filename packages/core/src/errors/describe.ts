import { MAX_CAUSE_DEPTH, redact } from './redact.ts'
import { SitemillError } from './sitemill-error.ts'

const MAX_SHOWN = 120

/** A value as a message shows it: short, on one line, and without a URL's password. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    const text = redact(value, [])
    return JSON.stringify(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text)
  }
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  const isPlain = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
  return isPlain ? String(value) : describeKind(value)
}

/** What sort of value this is, for values that may be secret. */
export function describeKind(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** What went wrong, without a URL's password. Our own messages have none, but may show an example of one. */
export function describeError(error: unknown): string {
  return error instanceof SitemillError ? error.message : redact(findMessage(error), [])
}

/** Like `describeError`, with the deepest cause too. Database libraries wrap the driver's error, which has the reason. */
export function describeErrorAndCause(error: unknown): string {
  const message = describeError(error)
  if (error instanceof SitemillError) return message
  let root = error
  for (let depth = 0; depth < MAX_CAUSE_DEPTH && Object(root).cause instanceof Error; depth++)
    root = Object(root).cause
  const reason = describeError(root)
  return message.includes(reason) ? message : `${message} (caused by: ${reason})`
}

/** `fetch` and sockets keep the useful part in `cause` or `code`. */
function findMessage(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error)
  const { message, code, cause } = error as { message?: unknown; code?: unknown; cause?: unknown }
  if (message === 'fetch failed' && cause !== undefined) return findMessage(cause)
  if (typeof message === 'string' && message !== '') return message
  if (typeof code === 'string') return code
  return error instanceof AggregateError && error.errors.length > 0
    ? findMessage(error.errors[0])
    : 'an error with no message'
}
