// Wildcards for `exclude`. A property test holds them to picomatch, by whose rules users have written theirs.
import { escapeRegExp, Pattern, type Parameter } from './pattern.ts'

const TOKEN =
  /\\.|(?:\/\*\*)+(?=$|\/)|[!?*+@]?\((?:\?(?:<?[=!]|:))?|\*+(?!\()|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\{\w+\.\.\w+\}|./sy
const CLOSERS: Record<string, string> = { '(': ')', '{': '}' }
const POSIX_SETS: Record<string, string> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  word: String.raw`\w`,
  xdigit: 'a-fA-F0-9',
  punct: '!-/:-@[-`{-~',
  ascii: '\0-\x7f',
  graph: '!-~',
  print: ' -~',
  blank: ' \t',
  space: String.raw`\s`,
}
/** A folder such as `(shop)` in Next's `app` is no part of the URL. */
const ROUTE_GROUP = /\/\(([\w-]+)\)(?=\/)/g
const MAX_RANGE = 10_000

/**
 * The test for a pattern with parameters and wildcards, of paths with no closing slash, so that the home page is `''`.
 * It gives `undefined` for a pattern that makes no sense, such as `[z-a]`.
 */
export function compileGlob(text: string): RegExp | undefined {
  const glob = Pattern.parse(text, 'glob')
    .join(String, toWildcard)
    .replaceAll(ROUTE_GROUP, '?(/$1)')
    // At the start, `**.pdf` reaches into every folder.
    .replace(/^\/\*\*(?=(?:\.\w+)+$|\{)/, '/**/*')
  // Only wildcards that ask for no name at all match the home page, as does `/!(blog)/**`, which is all but the blog.
  const home = /^(?:\/!\([^/]*\)(?=\/\*\*$))?(?:\/\*\*)*(?:\/\*)?$/.test(text) || text === '/' ? '|' : ''
  try {
    return new RegExp(`^(?:${toSource(glob)}${home})$`)
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}

/** Text that starts every path which a pattern matches. It ends early, since `/blog/**` also matches `/blog`. */
export function fixedStartOf(text: string): string {
  return text.includes('|') ? '' : /^[^*?[({\\:]*/.exec(text)![0].slice(0, -1)
}

function toWildcard({ isMany, isOptional, isSegment }: Parameter, slash: string): string {
  if (!isSegment) return `${isOptional ? '' : '?'}*${isMany ? '*(/*)' : ''}`
  if (isMany) return isOptional ? '*(/*)' : '+(/*)'
  return isOptional ? '?(/*)' : `${slash}*`
}

/** `within` is the bracket that the text is in, and `isLast` says that nothing follows that bracket. */
function toSource(glob: string, within?: string, isLast = true): string {
  let source = ''
  let previous = ''
  for (let at = 0; at < glob.length;) {
    TOKEN.lastIndex = at
    let token = TOKEN.exec(glob)![0]
    const opener = token === '{' ? token : /^[!?*+@]?(\()/.exec(token)?.[1]
    const close = opener === undefined ? -1 : findCloser(glob, at, opener)
    if (close === -1) {
      if (opener !== undefined) token = token[0]!
      source += translate(token, previous, within, at + token.length === glob.length)
    } else {
      const [inner, rest] = [glob.slice(at + token.length, close), glob.slice(close + 1)]
      source +=
        opener === '{'
          ? translateBraces(inner, isLast && rest === '')
          : translateGroup(token, inner, rest, isLast)
      token = glob.slice(at, close + 1)
    }
    previous = token
    at += token.length
  }
  return source
}

function translate(token: string, previous: string, within: string | undefined, isAtEnd: boolean): string {
  // `/blog/**` takes in `/blog` itself, but `/blog/*/**` only what is below each post.
  if (token.startsWith('/**'))
    return isAtEnd && (within === '{' || /^\*+$/.test(previous)) ? '/.*' : '(?:/.*)?'
  if (token.startsWith('*')) return token !== '*' && within && /^[/,]?$/.test(previous) ? '.*' : '[^/]*'
  if (token === '?') return previous.endsWith(')') ? '?' : '[^/]'
  if (token === '+') return /.[\])}]$/.test(previous) || (within === '(' && previous !== '') ? '+' : '\\+'
  if (token === '|') return within ? '|' : '|/?'
  if (token === ',' && within === '{') return '|'
  if (token.length === 1) return escapeRegExp(token)
  if (token.startsWith('[')) return translateSet(token)
  return token.startsWith('{') ? translateRange(token) : token
}

function translateSet(set: string): string {
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(set)!
  const spelled = members!.replaceAll(
    /\[:(\w+):\]|^\]/g,
    (all, name) => POSIX_SETS[name] ?? escapeRegExp(all),
  )
  return negation ? `(?!/)[^${spelled}]` : `[${spelled}]`
}

/** `{a..f}` or `{2019..2024}`. */
function translateRange(range: string): string {
  const [low, high] = range.slice(1, -1).split('..') as [string, string]
  const count = Math.abs(Number(high) - Number(low)) + 1
  if (!(count <= MAX_RANGE)) return `[${[low, high].sort().join('-')}]`
  const first = Math.min(Number(low), Number(high))
  const width = low.startsWith('0') ? low.length : 0
  return `(?:${Array.from({ length: count }, (_, index) => String(first + index).padStart(width, '0')).join('|')})`
}

function translateBraces(inner: string, isLast: boolean): string {
  return inner.includes(',') ? `(?:${toSource(inner, '{', isLast)})` : `\\{${toSource(inner)}\\}`
}

function translateGroup(opening: string, inner: string, rest: string, isLast: boolean): string {
  const source = toSource(inner, '(', isLast && rest === '')
  const [sign] = opening
  if (sign === '(') return `${opening}${source})`
  if (sign !== '!') return `(?:${source})${sign === '@' ? '' : sign}`
  const hasFolders = inner.includes('/')
  const end =
    hasFolders || (isLast && rest === '')
      ? '$'
      : inner.includes('*') && /^\.[^\\/.]+$/.test(rest)
        ? toSource(rest)
        : ''
  return `(?!(?:${source})${end})${hasFolders ? '.*' : '[^/]*'}`
}

function findCloser(glob: string, from: number, opener: string): number {
  let depth = 0
  for (let at = from; at < glob.length; at++) {
    if (glob[at] === '\\') at++
    else if (glob[at] === opener) depth++
    else if (glob[at] === CLOSERS[opener] && --depth === 0) return at
  }
  return -1
}
