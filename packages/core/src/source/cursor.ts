import { describeKind } from '../errors/describe.ts'
import { redact, type Secrets } from '../errors/redact.ts'

/** A place in a list: a string, a number, a bigint, or JSON that is made of those. */
export type Cursor = string | number | bigint | boolean | object

/**
 * A cursor as text that `decodeCursor` turns back into an equal value. It is JSON in which each string starts with
 * "s", and each bigint is a string that starts with "n". A value that would not come back the same is an error.
 */
export function encodeCursor(cursor: Cursor): string {
  if (cursor === undefined || cursor === null) throw unusable(String(cursor))
  return JSON.stringify(tag(cursor))
}

export function decodeCursor(text: string): Cursor {
  return JSON.parse(text, (_, value: unknown) => {
    if (typeof value !== 'string') return value
    return value.startsWith('n') ? BigInt(value.slice(1)) : value.slice(1)
  })
}

/** A source may go on to change the object that it gave as its cursor. */
export function copyCursor(cursor: Cursor): Cursor {
  return decodeCursor(encodeCursor(cursor))
}

export function holdsSecret(cursor: unknown, secrets: Secrets): boolean {
  if (typeof cursor === 'string') return redact(cursor, secrets) !== cursor
  if (typeof cursor !== 'object' || cursor === null) return false
  return Object.values(cursor).some((inner) => holdsSecret(inner, secrets))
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
