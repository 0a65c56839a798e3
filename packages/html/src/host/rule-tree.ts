import { segmentsOf, type Source } from './rules.ts'

interface Branch {
  /** The places, among all rules, of those whose known start ends here. */
  rules: number[]
  next?: Map<string | undefined, Branch>
}

/** Sorts rules by the segments that their paths start with, so that a page is held to a few of thousands. */
export class RuleTree<Rule extends { source: Source }> {
  readonly #rules: readonly Rule[]
  readonly #root: Branch = { rules: [] }

  constructor(rules: readonly Rule[]) {
    this.#rules = rules
    for (const [place, { source }] of rules.entries()) {
      let branch = this.#root
      for (const segment of source.start) {
        const next = (branch.next ??= new Map())
        if (!next.has(segment)) next.set(segment, { rules: [] })
        branch = next.get(segment)!
      }
      branch.rules.push(place)
    }
  }

  /** The rules that match a path, in the order in which they were written. */
  find(path: string): Rule[] {
    if (this.#rules.length === 0) return []
    const places: number[] = []
    collect(this.#root, segmentsOf(path), 0, places)
    return places
      .sort((one, other) => one - other)
      .map((place) => this.#rules[place]!)
      .filter(({ source }) => source.match(path) !== undefined)
  }
}

function collect(branch: Branch | undefined, segments: string[], depth: number, places: number[]): void {
  if (branch === undefined) return
  for (const place of branch.rules) places.push(place)
  if (depth === segments.length) return
  collect(branch.next?.get(segments[depth]), segments, depth + 1, places)
  collect(branch.next?.get(undefined), segments, depth + 1, places)
}
