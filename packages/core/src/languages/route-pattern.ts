import { Pattern, spell } from '../url/pattern.ts'

/** One path of the `pathnames` table, for encoded paths with no closing slash. */
export class RoutePattern {
  /** In Next's spelling, however it was written. */
  readonly text: string
  /** The parameters in Next's spelling, in order. */
  readonly names: readonly string[]
  /** The first segment with its slash, or `*` if it has a parameter. */
  readonly head: string
  /** A digit per segment: the lower, the more specific. */
  readonly weights: string
  readonly #pattern: Pattern

  static parse(text: string): RoutePattern | undefined {
    const pattern = Pattern.parse(text.replace(/\/$/, ''))
    const names = new Set(pattern.parameters.map(({ name }) => name))
    const isPath = /^\/(?!\/)/.test(text) && !/[?#]/.test(pattern.literals.join(''))
    const isUnderstood =
      isPath && pattern.foreignPart === undefined && names.size === pattern.parameters.length
    return isUnderstood ? new RoutePattern(pattern.encoded()) : undefined
  }

  private constructor(pattern: Pattern) {
    this.#pattern = pattern
    this.names = pattern.parameters.map(spell)
    this.text = pattern.text
    const segments = this.text.split(/(?=\/)/)
    this.head = segments[0]!.includes('[') ? '*' : segments[0]!
    this.weights = segments.map(weigh).join('')
  }

  /** The parameters' values, in the order of `names`. */
  match(path: string): readonly (string | undefined)[] | undefined {
    return this.#pattern.match(path)
  }

  fill(names: readonly string[], values: readonly (string | undefined)[]): string {
    return this.#pattern.fill((_, index) => values[names.indexOf(this.names[index]!)])!
  }
}

/** Sorts as routers choose: at the first segment that differs, plain text comes before a parameter. */
export function bySpecificity(one: RoutePattern, other: RoutePattern): number {
  return one.weights < other.weights ? -1 : Number(one.weights > other.weights)
}

/** Text, then text with a parameter, `[slug]`, `[...path]`, and what is optional. */
function weigh(segment: string): number {
  if (!segment.includes('[')) return 0
  if (!/^\/\[+[^[\]]+\]+$/.test(segment)) return 1
  return segment.startsWith('/[[') ? 4 : segment.startsWith('/[...') ? 3 : 2
}
