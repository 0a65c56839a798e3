import { resolvePlainly } from './url-plain.ts'

const PARAMETER = /(\/\[\[\.\.\.[^/[\]]+\]\]|\[[^/[\]]+\])/
const ANY_SITE = { origin: 'https://example.com', basePath: '' }

/** By a parameter's start. An optional catch-all takes its slash along, since it may stand for nothing. */
const KINDS = [
  { start: '/[[...', source: '(?:/(.+))?', weight: 4 },
  { start: '[...', source: '(.+)', weight: 3 },
  { start: '[', source: '([^/]+)', weight: 2 },
] as const

const kindOf = (parameter: string): (typeof KINDS)[number] =>
  KINDS.find(({ start }) => parameter.startsWith(start))!

/** A path with Next's dynamic segments, such as `/news/[slug]`, for encoded paths with no closing slash. */
export class RoutePattern {
  readonly text: string
  /** The parameters as they are written, in order. */
  readonly names: readonly string[]
  /** The first segment with its slash, or `*` if it has a parameter. */
  readonly head: string
  /** A digit per segment: the lower, the more specific. */
  readonly weights: string
  /** The encoded text before, between and after the parameters. */
  readonly #literals: readonly string[]
  readonly #regExp: RegExp

  static parse(text: string): RoutePattern | undefined {
    const pattern = /^\/(?!\/)[^?#]*$/.test(text) ? new RoutePattern(text.replace(/\/$/, '')) : undefined
    return pattern && new Set(pattern.names).size === pattern.names.length ? pattern : undefined
  }

  private constructor(text: string) {
    const parts = text.split(PARAMETER)
    const literals = parts.filter((_, index) => index % 2 === 0).map(encode)
    const names = parts.filter((_, index) => index % 2 === 1)
    const join = (literal: (text: string) => string, name: (text: string) => string): string =>
      literals.map((one, index) => (index === 0 ? '' : name(names[index - 1]!)) + literal(one)).join('')
    this.names = names
    this.text = join(String, String)
    this.#literals = literals
    this.#regExp = new RegExp(`^${join(escapeRegExp, (name) => kindOf(name).source)}$`)
    const segments = this.text.split(/(?=\/)/)
    this.head = segments[0]!.includes('[') ? '*' : segments[0]!
    this.weights = segments.map(weigh).join('')
  }

  /** The parameters' values, in the order of `names`. */
  match(path: string): readonly string[] | undefined {
    if (this.names.length === 0) return path === this.text ? [] : undefined
    return this.#regExp.exec(path)?.slice(1)
  }

  fill(names: readonly string[], values: readonly (string | undefined)[]): string {
    let path = this.#literals[0]!
    for (const [index, name] of this.names.entries()) {
      const value = values[names.indexOf(name)]
      if (value !== undefined) path += name.startsWith('/') ? `/${value}` : value
      path += this.#literals[index + 1]!
    }
    return path
  }
}

/** Sorts as routers choose: at the first segment that differs, plain text comes before a parameter. */
export function bySpecificity(one: RoutePattern, other: RoutePattern): number {
  return one.weights < other.weights ? -1 : Number(one.weights > other.weights)
}

function weigh(segment: string): number {
  const parameter = PARAMETER.exec(segment)?.[0]
  if (parameter === undefined) return 0
  const isPartial = parameter.length < segment.length - 1
  return isPartial ? 1 : kindOf(parameter).weight
}

/** Between letters, so that nothing is trimmed or taken for a dot segment. */
function encode(literal: string): string {
  return resolvePlainly(`/a${literal}a`, ANY_SITE)!.path.slice(2, -1)
}

function escapeRegExp(text: string): string {
  return text.replaceAll(/[$()*+.]/g, String.raw`\$&`)
}
