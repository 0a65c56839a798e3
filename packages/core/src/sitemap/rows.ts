// The handler stores a source's entries and removals in one list, so that a key replaces both.
import type { EntryInput } from '../entry.ts'
import { isRemoval, relocate, type Batch, type Removal, type Row } from '../normalise/checked-entry.ts'
import { keyText } from '../normalise/fields.ts'
import type { SourceLog } from '../report/build-log.ts'
import { unlessStalled } from '../source/stall-watch.ts'
import { childController, untilAborted } from '../source/waiting.ts'
import type { Plan } from './plan.ts'
import { blame, contextOf, createFilter } from './read-sources.ts'

export function rowsOf({ entries, removals }: Pick<Batch, 'entries' | 'removals'>): Row[] {
  if (!removals?.length) return entries
  return [
    ...entries,
    ...removals.map((removal) => ({ ...relocate(removal, removal), movedTo: removal.movedTo })),
  ]
}

export function batchOf(source: string, rows: Row[]): Batch {
  if (!rows.some(isRemoval)) return { source, entries: rows }
  return {
    source,
    entries: rows.filter((row) => !isRemoval(row)),
    removals: rows.filter(isRemoval) as Removal[],
  }
}

/**
 * Each key's present rows, from the source's `lookup`. A key with none is gone. The lookup may give other keys too,
 * such as those of translations. The result is `undefined` if only a full read can tell, as for an entry with no key.
 */
export async function lookUpRows(
  plan: Plan,
  log: SourceLog,
  keys: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Map<string, Row[]> | undefined> {
  const reading = childController(signal)
  const startedAt = performance.now()
  try {
    const filter = createFilter(plan, log)
    const omitted: Removal[] = []
    const asking = plan.sources.get(log.name)!.lookup!(
      keys,
      contextOf(plan, log, reading.signal, omitted, filter),
    )
    const inputs = await unlessStalled(
      untilAborted(asking, reading.signal),
      plan.sourceTimeout,
      'answer to a lookup',
    )
    if (inputs === null || inputs.some((input) => keyOf(input) === undefined)) return undefined
    const found = new Map<string, Row[]>([...keys, ...inputs.map(keyOf)].map((key) => [key!, []]))
    const entries = await filter.filter(inputs, reading.signal)
    for (const row of rowsOf({ entries, removals: filter.takeRemovals() })) found.get(row.key!)!.push(row)
    // An omission names no item, so it goes under a key of its own, and lasts until the next full read.
    for (const row of rowsOf({ entries: [], removals: omitted })) {
      const key = `\0${row.origin}${row.path}`
      found.set(key, [{ ...row, key }])
    }
    return found
  } catch (error) {
    throw blame(log.name, error)
  } finally {
    reading.abort()
    log.counts.ms = Math.round(performance.now() - startedAt)
  }
}

function keyOf(input: EntryInput): string | undefined {
  return keyText((Object(input) as { key?: unknown }).key)
}
