import type { FindDisallow } from '../sitemap/plan.ts'

/** One group of a robots.txt, with its paths as they are written there. */
export interface Group {
  agents: readonly string[]
  allow: readonly string[]
  disallow: readonly string[]
}

/** Gives the Disallow rule that keeps Google from a path, by RFC 9309: the longest match wins, and Allow wins a tie. */
export function createDisallowFinder(groups: readonly Group[]): FindDisallow | undefined {
  const naming = (agent: string): Group[] =>
    groups.filter(({ agents }) => agents.some((one) => one.trim().toLowerCase() === agent))
  const own = naming('googlebot').length > 0 ? naming('googlebot') : naming('*')
  const rules = (['allow', 'disallow'] as const)
    .flatMap((kind) =>
      own.flatMap((group) => group[kind]).map((text) => ({ kind, text, test: toTest(text) })),
    )
    .filter(({ text }) => text !== '')
    .sort((one, other) => other.text.length - one.text.length)
  if (rules.every(({ kind }) => kind === 'allow')) return undefined
  return (path) => {
    const rule = rules.find(({ test }) => test(path))
    return rule?.kind === 'disallow' ? rule.text : undefined
  }
}

/** `*` is any text, and a closing `$` the path's end. */
function toTest(text: string): (path: string) => boolean {
  const spelled = text.replaceAll(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase())
  const [first = '', ...middle] = (spelled.endsWith('$') ? spelled.slice(0, -1) : `${spelled}*`).split('*')
  const last = middle.pop()
  return (path) => {
    if (last === undefined) return path === first
    if (!path.startsWith(first)) return false
    let end = first.length
    for (const piece of middle) {
      const start = path.indexOf(piece, end)
      if (start === -1) return false
      end = start + piece.length
    }
    return path.length - last.length >= end && path.endsWith(last)
  }
}
