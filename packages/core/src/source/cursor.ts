import { describeKind } from '../errors/describe.ts'
import { MIN_SECRET_LENGTH, redact, type Secrets } from '../errors/redact.ts'

/** A place in a list: a string, a number, a bigint, or JSON that is made of those. */
export type Cursor = string | number | bigint | boolean | object

/**
 * A cursor as text that `decodeCursor` turns back into an equal value. It is JSON in which each string starts with
 * "s", and each bigint is a string that starts with "n". A value that would not come back the same is an error.
 */
export function encodeCursor(cursor: Cursor): string {
  return JSON.stringify(tag(cursor))
}

export function decodeCursor(text: string): Cursor {
  return decode(text, (same) => same)
}

/** A source may go on to change the object that it gave as its cursor. */
export function copyCursor(cursor: Cursor): Cursor {
  return decodeCursor(encodeCursor(cursor))
}

/**
 * A cursor that may be stored: each secret in it, such as the key in a next link, gives way to a mark.
 * It is `undefined` if the cursor holds a URL's password, which could not be put back.
 */
export function maskCursor(cursor: Cursor, secrets: Secrets): Cursor | undefined {
  let isSafe = true
  const masked = decode(encodeCursor(cursor), (text) => {
    const safe = spellingsOf(secrets).reduce(
      (rest, secret, index) =>
        secret.length < MIN_SECRET_LENGTH ? rest : rest.replaceAll(secret, mark(index)),
      text,
    )
    isSafe &&= redact(safe, []) === safe
    return safe
  })
  return isSafe ? masked : undefined
}

export function unmaskCursor(cursor: Cursor, secrets: Secrets): Cursor {
  return decode(encodeCursor(cursor), (text) =>
    spellingsOf(secrets).reduce((rest, secret, index) => rest.replaceAll(mark(index), () => secret), text),
  )
}

/** Each secret as it is, in a path, and in a query. */
function spellingsOf(secrets: Secrets): string[] {
  return secrets.flatMap((given) => {
    const secret = given?.trim().toWellFormed() ?? ''
    return [secret, encodeURIComponent(secret), String(new URLSearchParams({ '': secret })).slice(1)]
  })
}

/** A character of Unicode's private use area, between two that no text holds. */
function mark(index: number): string {
  return String.fromCodePoint(0xfdd0, 0xe000 + index, 0xfdd1)
}

function decode(encoded: string, change: (text: string) => string): Cursor {
  return JSON.parse(encoded, (_, value: unknown) => {
    if (typeof value !== 'string') return value
    return value.startsWith('n') ? BigInt(value.slice(1)) : change(value.slice(1))
  })
}

function tag(value: unknown): unknown {
  if (typeof value === 'string') return `s${value}`
  if (typeof value === 'bigint') return `n${value}`
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value
  if (Array.isArray(value)) return value.map(tag)
  if (typeof value !== 'object') throw unusable(typeof value === 'number' ? `${value}` : describeKind(value))
  // Not by comparing with Object.prototype, since a sandbox has its own.
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null)
    throw unusable(`an instance of ${value.constructor.name}`)
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined)
  return Object.fromEntries(fields.map(([name, inner]) => [name, tag(inner)]))
}

function unusable(found: string): Error {
  return new Error(
    `its cursor holds ${found}, which cannot be stored. Use a string, a number, a bigint or plain JSON, such as String(id).`,
  )
}
