import type { Batch, CheckedEntry } from '../normalise/checked-entry.ts'
import type { BuildLog, SourceLog } from '../report/build-log.ts'
import { FingerprintSet } from '../url/fingerprint-set.ts'
import { Losses } from './losses.ts'
import { Repeats } from './repeats.ts'

/** Keeps the first of each URL, and counts what is left. */
export async function* dedupe(batches: AsyncIterable<Batch>, log: BuildLog): AsyncGenerator<Batch> {
  const seen = new FingerprintSet()
  const repeats = new Map<string, Repeats>()
  const losses = new Losses()
  for await (const { source, entries, part } of batches) {
    if (!repeats.has(source)) repeats.set(source, new Repeats())
    const kept = keepNew(entries, seen, repeats.get(source)!, losses, log.source(source))
    if (kept.length > 0 || part !== undefined) yield { source, entries: kept, part }
  }
  for (const [source, found] of repeats) found.warnOfCollapse(log.source(source))
  losses.warn()
}

function keepNew(
  entries: CheckedEntry[],
  seen: FingerprintSet,
  repeats: Repeats,
  losses: Losses,
  log: SourceLog,
): CheckedEntry[] {
  const { counts, trace } = log
  const kept = seen.addAll(entries)
  losses.noteListed(kept)
  if (trace !== undefined || kept.length < entries.length) {
    let next = 0
    for (const entry of entries) {
      const isKept = entry === kept[next]
      if (isKept) next++
      else {
        repeats.add(entry)
        losses.noteDropped(entry, log)
      }
      trace?.(isKept ? 'listed' : 'duplicate', entry.origin + entry.path)
    }
  }
  counts.urlCount += kept.length
  counts.duplicates += entries.length - kept.length
  return kept
}
