import { closestMatch } from 'leven'
import { describeKind } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'

const KINDS = {
  string: { wanted: 'a string', test: (value) => typeof value === 'string' },
  boolean: { wanted: 'true or false', test: (value) => typeof value === 'boolean' },
  number: { wanted: 'a number', test: (value) => typeof value === 'number' && !Number.isNaN(value) },
  integer: { wanted: 'a whole number', test: (value) => Number.isInteger(value) },
  function: { wanted: 'a function', test: (value) => typeof value === 'function' },
  array: { wanted: 'an array', test: (value) => Array.isArray(value) },
  strings: {
    wanted: 'an array of strings',
    test: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  },
  object: { wanted: 'an object', test: isRecord },
  url: { wanted: 'a URL', test: (value) => value instanceof URL },
  // Not instanceof, since a sandbox or a test environment may have a class of its own.
  signal: {
    wanted: 'an AbortSignal, such as controller.signal',
    test: (value) => isRecord(value) && typeof value.throwIfAborted === 'function',
  },
} satisfies Record<string, { wanted: string; test: (value: unknown) => boolean }>

type Kind = keyof typeof KINDS

export interface OptionRule {
  is: Kind | readonly Kind[]
  /** Makes the option required. The text is an example value, which the error shows. */
  required?: string
  min?: number
  max?: number
  /** The values that a string, or each string of an array, may have. */
  oneOf?: readonly string[]
}

type WithRequired<Options, Rules> = Options & {
  [
    Name in keyof Rules & keyof Options as Rules[Name] extends { required: string } ? Name : never
  ]-?: NonNullable<Options[Name]>
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An `INVALID_CONFIG` error that starts with the function that was called. */
export function optionError(caller: string, problem: string): SitemillError {
  return new SitemillError('INVALID_CONFIG', `${caller}: ${problem}`)
}

const unsetErrors = new WeakSet<object>()

/** An `optionError` for a value that seems to come from an environment variable that is not set. */
export function unsetError(caller: string, problem: string): SitemillError {
  const error = optionError(caller, problem)
  unsetErrors.add(error)
  return error
}

export function isUnsetError(error: unknown): boolean {
  return error instanceof SitemillError && unsetErrors.has(error)
}

/** Says what to write in place of an unknown word. */
export function suggest(word: string, known: readonly string[]): string {
  const lowered = known.map((name) => name.toLowerCase())
  const closest = closestMatch(word.toLowerCase(), lowered, { maxDistance: word.length > 4 ? 3 : 2 })
  const choices = `Choose from: ${known.join(', ')}.`
  return closest === undefined ? choices : `Did you mean "${known[lowered.indexOf(closest)]}"? ${choices}`
}

/**
 * Rejects unknown, missing and mistyped options, and returns them with the required ones narrowed.
 * A string's value is never shown, unless the rule has `oneOf`, since it may be a secret.
 *
 * @example
 * const { url } = checkOptions('ghost()', options, { url: { is: 'string', required: "'https://cms.example.com'" } })
 */
export function checkOptions<Options extends object, const Rules extends Record<keyof Options, OptionRule>>(
  caller: string,
  options: Options,
  rules: Rules,
): WithRequired<Options, Rules> {
  const given: unknown = options ?? {}
  if (!isRecord(given))
    throw optionError(caller, `expected an object of options, not ${describeKind(given)}.`)
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(rules, name)) {
      throw optionError(caller, `unknown option "${name}". ${suggest(name, Object.keys(rules))}`)
    }
  }
  // An unset variable is told last, since its error may be put off until the source is read.
  let unset: string | undefined
  for (const [name, rule] of Object.entries<OptionRule>(rules)) {
    const problem = findProblem(name, given[name], rule)
    if (problem === undefined) continue
    if (name in given && isBlank(given[name]) && isRequiredText(rule)) unset ??= problem
    else throw optionError(caller, problem)
  }
  if (unset !== undefined) throw unsetError(caller, unset)
  return given as WithRequired<Options, Rules>
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '')
}

function isRequiredText({ is, required }: OptionRule): boolean {
  return required !== undefined && [is].flat()[0] === 'string'
}

function findProblem(name: string, value: unknown, rule: OptionRule): string | undefined {
  if (isBlank(value) && rule.required !== undefined) {
    const hint = isRequiredText(rule) ? ' If it comes from the environment, is the variable set?' : ''
    return `"${name}" is required. Write, for example, ${name}: ${rule.required}.${hint}`
  }
  if (value === undefined) return undefined
  const kinds = [rule.is].flat().map((kind) => KINDS[kind])
  if (!kinds.some(({ test }) => test(value))) {
    const found = typeof value === 'number' ? value : describeKind(value)
    return `"${name}" must be ${kinds.map(({ wanted }) => wanted).join(' or ')}, not ${found}.`
  }
  if (typeof value === 'number') {
    if (value < (rule.min ?? -Infinity)) return `"${name}" must be at least ${rule.min}, not ${value}.`
    if (value > (rule.max ?? Infinity)) return `"${name}" must be at most ${rule.max}, not ${value}.`
  }
  const { oneOf } = rule
  if (oneOf === undefined) return undefined
  const stranger = [value]
    .flat()
    .find((item): item is string => typeof item === 'string' && !oneOf.includes(item))
  return stranger === undefined
    ? undefined
    : `"${name}" does not take "${stranger}". ${suggest(stranger, oneOf)}`
}
