// The one grammar of path patterns. docs/reference/paths.md describes it for users.
import { resolvePlainly } from './url-plain.ts'

/**
 * Where a pattern is written decides what a few characters mean. In a `template`, a name may have dots and a query
 * may follow. In a `glob`, `[a-z]` is a set of characters. A `route` has neither.
 */
export type PatternUse = 'route' | 'template' | 'glob'

export interface Parameter {
  name: string
  /** `[...path]`, `:path+`, `[[...path]]` and `:path*` stand for several segments. */
  isMany: boolean
  /** `[[slug]]`, `:slug?`, `[[...path]]` and `:path*` may stand for nothing. */
  isOptional: boolean
  /** Whether it has a whole segment to itself. */
  isSegment: boolean
}

const SEGMENT_END = '(?=/|$)'
const BRACKETS = String.raw`\[\[(?<optional>[^/[\]:]+)\]\]|\[(?<required>[^/[\]]+)\]`
const NAME = String.raw`[A-Za-z_]\w*`
const SUFFIX = String.raw`(?<suffix>\*|[+?]${SEGMENT_END})?`
const TEMPLATE_PARAMETER = new RegExp(String.raw`${BRACKETS}|:(?<name>${NAME}(?:\.${NAME})*)${SUFFIX}`, 'g')
// The colon of `/wiki/Special:Search` is text.
const ROUTE_PARAMETER = new RegExp(String.raw`${BRACKETS}|(?<=[/.@~_-]):(?<name>${NAME})${SUFFIX}`, 'g')
const QUERY_START = /\?(?!\/|$)/

/** What other routers write for a parameter, and brackets that enclose no name. */
const FOREIGN = /\$?\{[^/]*\}|<[^/]*>|\([^/]*(?:[\\|[]|\.[*+])[^/]*\)|\[(?!\d+\])[^/]*|(?<!\[\d+)\]/
const SET_OF_CHARACTERS = /a-z|A-Z|0-9|^(?:\w-\w)+$/
/** Such as `[año]` or `[post.slug]`. */
const LONG_NAME = /^\p{L}[\p{L}\d_.=]{2,}$/u
const ANY_SITE = { origin: 'https://example.com', basePath: '' }

/**
 * A path with parameters, in either of two spellings: `/blog/:slug` or `/blog/[slug]`.
 *
 * @example
 * Pattern.parse('/blog/[slug]').match('/blog/hello') // ['hello']
 */
export class Pattern {
  /** The text before, between and after the parameters. */
  readonly literals: readonly string[]
  readonly parameters: readonly Parameter[]
  #regExp: RegExp | undefined

  static parse(text: string, use: PatternUse = 'route'): Pattern {
    const literals: string[] = []
    const parameters: Parameter[] = []
    let end = 0
    for (const match of text.matchAll(use === 'template' ? TEMPLATE_PARAMETER : ROUTE_PARAMETER)) {
      const parameter = toParameter(match, use)
      if (parameter === undefined) continue
      literals.push(text.slice(end, match.index))
      parameters.push(parameter)
      end = match.index + match[0].length
    }
    return new Pattern([...literals, text.slice(end)], parameters)
  }

  private constructor(literals: readonly string[], parameters: readonly Parameter[]) {
    this.literals = literals
    this.parameters = parameters
  }

  /** The first piece of the path that looks like a parameter and is none in this grammar, such as `{slug}`. */
  get foreignPart(): string | undefined {
    return FOREIGN.exec(this.literals.join('').split('?')[0]!)?.[0]
  }

  /** The pattern in Next's spelling, however it was written. */
  get text(): string {
    return this.join(String, (parameter, slash) => slash + spell(parameter))
  }

  /** The same pattern for percent-encoded paths. */
  encoded(): Pattern {
    // Between letters, so that nothing is trimmed or taken for a dot segment.
    const encode = (text: string): string => resolvePlainly(`/a${text}a`, ANY_SITE)!.path.slice(2, -1)
    return new Pattern(this.literals.map(encode), this.parameters)
  }

  /** A regular expression for the pattern, with no anchors, and a group for each parameter. */
  get source(): string {
    return this.join(escapeRegExp, ({ isMany, isOptional }, slash) => {
      const value = isMany ? '([^?]+)' : '([^/?]+)'
      return isOptional ? `(?:${slash}${value})?` : slash + value
    })
  }

  /** The parameters' values, in their order. The path has no closing slash, so the home page is `''`. */
  match(path: string): (string | undefined)[] | undefined {
    if (this.parameters.length === 0) return path === this.literals[0] ? [] : undefined
    return (this.#regExp ??= new RegExp(`^${this.source}$`)).exec(path)?.slice(1)
  }

  /** The path for the parameters' values, or `undefined` if one that is required has none. */
  fill(valueOf: (parameter: Parameter, index: number) => string | undefined): string | undefined {
    let path = this.literals[0]!
    for (const [index, parameter] of this.parameters.entries()) {
      const value = valueOf(parameter, index)
      const after = this.literals[index + 1]!
      if (value === undefined && !parameter.isOptional) return undefined
      // An empty value leaves no empty segment, which at the start would be read as a host.
      if (value || !path.endsWith('/')) path += (value ?? '') + after
      else
        path =
          parameter.isOptional && parameter.isSegment
            ? path.slice(0, -1) + after
            : path + after.replace(/^\//, '')
    }
    return path
  }

  /** Writes the pattern in another notation. A whole segment comes with its slash, which goes where it goes. */
  join(writeText: (text: string) => string, write: (parameter: Parameter, slash: string) => string): string {
    const pieces = this.parameters.map((parameter, index) => {
      const before = this.literals[index]!
      return parameter.isSegment
        ? writeText(before.slice(0, -1)) + write(parameter, '/')
        : writeText(before) + write(parameter, '')
    })
    return pieces.join('') + writeText(this.literals.at(-1)!)
  }
}

export function spell({ name, isMany, isOptional }: Parameter): string {
  const inside = isMany ? `...${name}` : name
  return isOptional ? `[[${inside}]]` : `[${inside}]`
}

export function escapeRegExp(text: string): string {
  return text.replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`)
}

function toParameter(match: RegExpExecArray, use: PatternUse): Parameter | undefined {
  const { optional, required, name, suffix } = match.groups!
  const [before, after] = [
    match.input.slice(0, match.index),
    match.input.slice(match.index + match[0].length),
  ]
  const isSegment = before.endsWith('/') && /^(?:$|[/?])/.test(after)
  if (name !== undefined) {
    // `:id(\d+)` is another router's spelling, which a glob would take for wildcards.
    if (use === 'glob' && after.startsWith('(')) return undefined
    // A template's `:path*` takes an empty list, but an item that lacks the field is a fault.
    const isOptional = suffix === '?' || (suffix === '*' && use !== 'template')
    return { name, isMany: suffix === '*' || suffix === '+', isOptional, isSegment }
  }
  const inside = optional ?? required!
  const isMany = inside.startsWith('...')
  const parameter = {
    name: isMany ? inside.slice(3) : inside,
    isMany,
    isOptional: optional !== undefined,
    isSegment,
  }
  if (use === 'route') return parameter
  if (use === 'template') return QUERY_START.test(before) || /^\d+$/.test(inside) ? undefined : parameter
  const isSet = !isMany && optional === undefined && isSetOfCharacters(inside, isSegment, before, after)
  return isSet ? undefined : parameter
}

/** In a glob, `[a-z]`, `[abc]`, `[Aa]dmin` and the end of `/page.[ch]` are each one of those characters. */
function isSetOfCharacters(inside: string, isSegment: boolean, before: string, after: string): boolean {
  const isName = /^[a-z_][\w-]*$/i.test(inside) || (isSegment && LONG_NAME.test(inside))
  if (!isName || /[\\\da-z*]$/i.test(before) || /^[\da-z*]/i.test(after)) return true
  if (SET_OF_CHARACTERS.test(inside)) return true
  if (inside.length > 1 && 'abcdefghijklmnopqrstuvwxyz'.includes(inside)) return true
  return !isSegment && inside.length <= 2 && inside !== 'id'
}
