import { translationIds, type Row } from './item.ts'
import type { Notes } from './notes.ts'

/**
 * Gathers each item with its translations, so that only listed ones become alternates. A translation that is not
 * published never comes, so the others wait until their type has ended.
 */
export async function* groupTranslations(
  pages: AsyncIterable<Row[]> | Iterable<Row[]>,
  notes: Notes,
): AsyncGenerator<Row[][]> {
  let type = Object.values(notes.waiting)[0]?.[0]?.type
  for await (const rows of pages) {
    let groups: Row[][] = []
    for (const row of rows) {
      if (row.type !== type) {
        groups = groups.concat(Object.values(notes.waiting))
        notes.waiting = {}
        type = row.type
      }
      const group = join(row, notes.waiting)
      if (group !== undefined) groups.push(group)
    }
    yield groups
  }
  yield Object.values(notes.waiting)
}

/** Gives the row's group if the row completes it. */
function join(row: Row, waiting: Notes['waiting']): Row[] | undefined {
  const ids = translationIds(row)
  if (ids.length < 2) return [row]
  const name = ids.join()
  const group = [...(waiting[name] ?? []).filter(({ id }) => id !== row.id), row]
  if (group.length < ids.length) {
    waiting[name] = group
    return undefined
  }
  delete waiting[name]
  return group
}
