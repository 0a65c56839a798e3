import { describeKind } from '../errors/describe.ts'
import { isRecord, optionError } from '../options/check-options.ts'
import { Pattern, type Parameter } from '../url/pattern.ts'
import type { OmitByOption } from './entry-option.ts'

/** A template such as `/blog/:slug` or `/blog/[slug]`, or a function whose `null` leaves the item out. */
export type PathRule<Item> = string | ((item: Item) => string | null | undefined)

/** `null` means that the item is left out. */
export type PathBuilder<Item> = (
  item: Item,
  details: {
    /** How a warning names the item, such as `post 12`. */
    label: string
    skip: (message: string) => void
    /** Is told when a function returns `null`. */
    omit?: OmitByOption | undefined
    /** What the template reads, if not the item itself. */
    values?: object
  },
) => string | null

const FIELD = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*$/

/** Adapters build their queries from the names, and a query may double with each. */
const MAX_DOTS = 10

/** The dotted names that a template reads: `/:category.slug/:slug` gives `category.slug` and `slug`. */
export function templateFields(template: string): string[] {
  const names = Pattern.parse(template, 'template').parameters.map(({ name }) => name)
  return [...new Set(names.filter((name) => FIELD.test(name)))]
}

/**
 * Checks a `paths` rule and prepares it. Values are percent-encoded; `:name*` and `[...name]` keep their slashes, and an
 * array gives one segment per item. A dot reads a nested field, or stays text after a plain value (`:slug.html`).
 *
 * @example
 * compilePath('shopify()', 'paths.product', '/p/:handle')({ handle: 'a&b' }, { label: 'product 1', skip, omit }) // '/p/a%26b'
 */
export function compilePath<Item>(caller: string, option: string, rule: PathRule<Item>): PathBuilder<Item> {
  if (typeof rule === 'function') {
    return (item, { label, skip, omit }) => {
      const path = rule(item)
      if (path === null) omit?.('option')
      return checkResult(path, option, label, skip)
    }
  }
  const pattern = parseTemplate(caller, option, rule)
  const chains = pattern.parameters.map(({ name }) => name.split('.'))
  return (item, { label, skip, values }) => {
    let last = ''
    const path = pattern.fill((parameter, index) => {
      last = parameter.name
      return readField(values ?? item, chains[index]!, parameter)
    })
    if (path !== undefined) return path.startsWith('/') ? path : `/${path}`
    skip(
      `Skipped ${label}: it has no usable "${last}" for the path ${rule}. Give it one, or change "${option}".`,
    )
    return null
  }
}

function parseTemplate(caller: string, option: string, rule: unknown): Pattern {
  const refuse = (problem: string): Error => optionError(caller, `"${option}" ${problem}`)
  if (typeof rule !== 'string' || !rule.startsWith('/'))
    throw refuse("must be a template that starts with a slash, such as '/blog/:slug', or a function.")
  const pattern = Pattern.parse(rule, 'template')
  const names = pattern.parameters.map(({ name }) => name)
  const wildcard = /\/(\*+)(?:\/|$)/.exec(rule)?.[1]
  const foreign = pattern.foreignPart ?? wildcard ?? names.find((name) => !FIELD.test(name))
  if (foreign !== undefined)
    throw refuse(
      `has "${foreign}", which names no field. Write a field as :slug or [slug], or use a function.`,
    )
  if (names.some((name) => name.split('.').length > MAX_DOTS + 1))
    throw refuse(`has a name with more than ${MAX_DOTS} dots. Use a function for it.`)
  return pattern
}

function checkResult(
  path: unknown,
  option: string,
  label: string,
  skip: (message: string) => void,
): string | null {
  if (path === null || (typeof path === 'string' && path !== '')) return path
  // If an async function rejects, that must not end the process.
  if (path instanceof Promise) void Promise.allSettled([path])
  const found = path === '' ? 'an empty string' : describeKind(path)
  skip(`Skipped ${label}: "${option}" returned ${found}. Return a path, or null to leave the item out.`)
  return null
}

function readField(values: unknown, names: readonly string[], { isMany }: Parameter): string | undefined {
  let value = values
  let used = 0
  while (used < names.length && isRecord(value)) value = value[names[used++]!]
  if (isMany && typeof value === 'string' && value !== '') value = value.split('/').filter(Boolean)
  const text = Array.isArray(value) ? encodeSegments(value) : encodeSegment(value)
  return text === undefined || used === names.length ? text : [text, ...names.slice(used)].join('.')
}

function encodeSegments(values: readonly unknown[]): string | undefined {
  const segments = values.map(encodeSegment)
  return segments.includes(undefined) ? undefined : segments.join('/')
}

function encodeSegment(value: unknown): string | undefined {
  if (typeof value !== 'string')
    return typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined
  const isUsable = value.trim() !== '' && value !== '.' && value !== '..'
  return isUsable ? encodeURIComponent(value.toWellFormed()) : undefined
}
