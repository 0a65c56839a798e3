import type { PackedDiff } from '@sitemill/inspect/internal/diff'
import { safeLines } from '../terminal/safe-text.ts'

/** What `diffSitemaps` gives, as indented JSON, a URL at a time. */
export function* jsonLines({ ok, added, removed, changes, unchangedCount }: PackedDiff): Generator<string> {
  yield '{'
  if (ok !== undefined) yield `  "ok": ${ok},`
  yield* field('added', '[]', added, toJson)
  yield* field('removed', '[]', removed, toJson)
  yield* field('changed', '[]', changes, ([url]) => toJson(url))
  yield* field('changes', '{}', changes, ([url, fields]) => `${toJson(url)}: ${toJson(fields)}`)
  yield `  "unchangedCount": ${unchangedCount}\n}`
}

function* field<Item>(
  name: string,
  [open, close]: '[]' | '{}',
  items: Iterable<Item> & { length: number },
  show: (item: Item) => string,
): Generator<string> {
  let left = items.length
  if (left === 0) return yield `  "${name}": ${open}${close},`
  yield `  "${name}": ${open}`
  for (const item of items) yield `    ${show(item)}${--left > 0 ? ',' : ''}`
  yield `  ${close},`
}

function toJson(value: unknown): string {
  return safeLines(JSON.stringify(value, null, 2)).replaceAll('\n', '\n    ')
}
