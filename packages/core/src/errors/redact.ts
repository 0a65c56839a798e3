export type Secrets = readonly (string | undefined)[]

/** Up to the last "@", since passwords hold one unescaped. */
const URL_CREDENTIALS = /(\/\/)[^\s/]+@/g
/** A password with an unescaped slash. What follows the colon is no port. */
const BROKEN_CREDENTIALS = /(:\/\/)[\w.%-]*:(?!\d*[/?#\s])[^\s"'@]{1,200}@/g
const QUERY_PASSWORD = /([?&](?:password|passwd|pwd)=)[^\s&#"']+/gi
// Masking one or two letters would garble every message, and hide nothing.
export const MIN_SECRET_LENGTH = 3
export const MAX_CAUSE_DEPTH = 5
const MAX_SEARCHED_OBJECTS = 1000

/** Masks each secret, without the white space around it and also as a URL spells it, and the credentials of any URL. */
export function redact(text: string, secrets: Secrets): string {
  let masked = text
  for (const given of secrets) {
    const secret = given?.trim() ?? ''
    if (secret.length < MIN_SECRET_LENGTH) continue
    masked = masked.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret.toWellFormed()), '***')
  }
  return masked
    .replace(URL_CREDENTIALS, '$1***@')
    .replace(BROKEN_CREDENTIALS, '$1***@')
    .replace(QUERY_PASSWORD, '$1***')
}

/**
 * An error that is safe to log: itself if there is nothing to hide, else a masked copy with its causes.
 * Clients hang whole requests, headers and all, on theirs, so the copy has no other properties but `code`.
 */
export function redactError(error: unknown, secrets: Secrets, depth = 0): unknown {
  if (!secrets.some(Boolean) && !holdsCredentials(error)) return error
  if (!(error instanceof Error)) return typeof error === 'string' ? redact(error, secrets) : undefined
  const redactInner = (inner: unknown): unknown =>
    depth < MAX_CAUSE_DEPTH ? redactError(inner, secrets, depth + 1) : undefined
  const message = redact(error.message, secrets)
  const cause = redactInner(error.cause)
  const options = cause === undefined ? {} : { cause }
  const copy =
    error instanceof AggregateError
      ? new AggregateError(error.errors.map(redactInner), message, options)
      : new Error(message, options)
  copy.name = error.name
  copy.stack = redact(error.stack ?? '', secrets)
  return 'code' in error ? Object.assign(copy, { code: redactCode(error.code, secrets) }) : copy
}

function redactCode(code: unknown, secrets: Secrets): unknown {
  return typeof code === 'string' ? redact(code, secrets) : code
}

/** Whether a URL with credentials is anywhere in a value, nearest first. It runs no getter but an error's own. */
function holdsCredentials(root: unknown): boolean {
  const values = new Set([root])
  let objects = 0
  for (const value of values) {
    const text = value instanceof URL ? value.href : value
    if (typeof text === 'string' && redact(text, []) !== text) return true
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue
    if (++objects > MAX_SEARCHED_OBJECTS) continue
    if (value instanceof Error) values.add(value.message).add(value.stack)
    for (const key of Reflect.ownKeys(value)) values.add(Reflect.getOwnPropertyDescriptor(value, key)?.value)
  }
  return false
}
