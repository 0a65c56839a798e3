import { parseDate } from './date.ts'
import { MAX_URL_LENGTH, type Site } from '../url/site.ts'
import { resolveLink } from '../url/url.ts'

/** What the check of an entry's optional fields works with. */
export interface FieldContext {
  site: Site
  /** Reports a field that is left out, or cut to fit. */
  drop(field: string, value: unknown, reason: string): void
  /** Reports a field that is kept though it looks wrong. */
  doubt(field: string, value: unknown, reason: string): void
}

/** For a field that the protocol sets no limit for. Escaping a hundred megabytes would end the process. */
const MAX_CHARACTERS = 65_536
/** Text is read no further, which is well past any limit. */
const MAX_READ = 1_000_000
const FORBIDDEN_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** Databases and CMSs spell "no value" in all three ways. */
export function isAbsent(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === ''
}

/** Text without the characters that XML forbids, or `undefined` if none is left. */
export function cleanText(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.slice(0, MAX_READ).replace(FORBIDDEN_IN_XML, '').trim() || undefined
}

/** Clean text, cut to fit. */
export function checkText(
  field: string,
  value: unknown,
  context: FieldContext,
  limit = MAX_CHARACTERS,
): string | undefined {
  const text = cleanText(value)
  if (text === undefined || text.length <= limit) return text
  // A character takes two units at most.
  const start = text.slice(0, limit * 2 + 1)
  const characters = Array.from(start)
  if (characters.length <= limit) return text
  context.drop(`end of the ${field}`, start, `is over ${limit} characters. Shorten it.`)
  return `${characters.slice(0, limit - 1).join('')}…`
}

/** A `key` of another kind is some other use of the name, and is ignored as unknown fields are. */
export function keyText(key: unknown): string | undefined {
  if (typeof key === 'string') return key || undefined
  return typeof key === 'number' || typeof key === 'bigint' ? String(key) : undefined
}

export function checkDate(field: string, value: unknown, context: FieldContext): string | undefined {
  if (isAbsent(value)) return undefined
  const date = parseDate(value)
  if (date === undefined)
    context.drop(field, value, 'is ambiguous, impossible or zero. Write a date as 2024-03-05.')
  return date
}

/** An absolute URL on any host. */
export function checkLink(field: string, value: unknown, context: FieldContext): string | undefined {
  if (isAbsent(value)) return undefined
  const text = value instanceof URL ? value.href : value
  const url = typeof text === 'string' ? resolveLink(text, context.site) : undefined
  if (url !== undefined && url.length <= MAX_URL_LENGTH) return url
  context.drop(field, value, 'must be a path or an http(s) URL of at most 2,048 characters.')
  return undefined
}

/** A number in a range, rounded so that it is never written with an exponent. Drivers give decimals as text. */
export function checkNumber(
  field: string,
  value: unknown,
  [min, max, decimals]: readonly [min: number, max: number, decimals: number],
  context: FieldContext,
): number | undefined {
  if (isAbsent(value)) return undefined
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value
  if (typeof number === 'number' && number >= min && number <= max) {
    return Math.abs(Math.round(number * 10 ** decimals) / 10 ** decimals)
  }
  context.drop(field, value, `must be a number from ${min} to ${max}.`)
  return undefined
}

/** The items of a list that pass their check. A single item counts as a list of one. */
export function checkList<Item>(
  value: unknown,
  check: (item: unknown) => Item | undefined,
): Item[] | undefined {
  if (isAbsent(value)) return undefined
  const listed: unknown[] = Array.isArray(value) ? value : [value]
  // map() sizes its array once, where push() would make room for 17.
  const checked = listed.map((given) => (isAbsent(given) ? undefined : check(given)))
  const items = checked.includes(undefined)
    ? checked.filter((item) => item !== undefined)
    : (checked as Item[])
  return items.length > 0 ? items : undefined
}

export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields
}
