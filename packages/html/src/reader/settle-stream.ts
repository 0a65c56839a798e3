const SEGMENT = /<(\w+) (?:[^<>]{0,80} )?id="S:(\w+)">/g
const PLACEHOLDER = /<template id="([BP]):(\w+)"><\/template>/g
const BOUNDARY_MARKS = /<!--(\/?)\$[?!~]?-->/g
/** Far more than a page nests its Suspense boundaries, and far less than the stack holds. */
const MAX_DEPTH = 100

/**
 * A page as it stands once it has loaded. React sends a slow or large part at the end, in a hidden element, and a
 * script then puts that part in the place of its fallback. Whether it does so can differ between two requests.
 */
export function settleStream(html: string): string {
  const segments = new Map<string, string>()
  const shell = rewrite(html, SEGMENT, ([, tag, id], after) => {
    const end = findEnd(html, after, new RegExp(String.raw`<(/?)${tag}[\s>]`, 'g'))
    segments.set(id!, html.slice(after, end))
    return { text: `<${tag}>`, end }
  })
  const fill = (part: string, depth: number): string =>
    rewrite(part, PLACEHOLDER, ([, kind, id], after) => {
      const segment = segments.get(id!)
      if (segment === undefined || depth > MAX_DEPTH) return { text: '', end: after }
      segments.delete(id!)
      return {
        text: fill(segment, depth + 1),
        end: kind === 'B' ? findEnd(part, after, BOUNDARY_MARKS) : after,
      }
    })
  return fill(shell, 0)
}

/** Replaces each match, and all that follows it up to `end`. */
function rewrite(
  html: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray, after: number) => { text: string; end: number },
): string {
  let result = ''
  for (let at = 0; ;) {
    pattern.lastIndex = at
    const match = pattern.exec(html)
    if (match === null) return result + html.slice(at)
    const { text, end } = replace(match, match.index + match[0].length)
    result += html.slice(at, match.index) + text
    at = end
  }
}

/** Where the mark that closes what is open at `from` begins. In `marks`, the first group holds a closing mark's slash. */
function findEnd(html: string, from: number, marks: RegExp): number {
  marks.lastIndex = from
  for (let depth = 1, mark; (mark = marks.exec(html)) !== null;) {
    depth += mark[1] === '' ? 1 : -1
    if (depth === 0) return mark.index
  }
  return html.length
}
