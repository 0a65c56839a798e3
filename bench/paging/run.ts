import assert from 'node:assert/strict'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'

async function write(way: 'paged' | 'bare', sources: number, rows: number): Promise<Measure> {
  await using folder = await scratchFolder()
  const args = [way, folder.path, `${sources}`, `${rows}`]
  const measure = await measureProcess(new URL('write.ts', import.meta.url), args)
  assert.equal(Number(measure.stdout), sources * rows)
  return measure
}

const { bare, paged } = await measureSideBySide(
  { bare: () => write('bare', 1, 1_000_000), paged: () => write('paged', 1, 1_000_000) },
  11,
)
const one = await write('paged', 1, 3_000_000)
const many = await write('paged', 300, 10_000)

printTable(
  'Rows to sitemap files, whole process',
  Object.entries({
    '1M rows by a bare defineSource loop': bare,
    '1M rows by paged()': paged,
    '3M rows in one source': one,
    '3M rows in 300 sources': many,
  }).map(([name, { ms, cpuMs, peakMiB }]) => ({
    Workload: name,
    Seconds: (ms / 1000).toFixed(2),
    'CPU seconds': (cpuMs / 1000).toFixed(2),
    'Peak MiB': peakMiB.toFixed(0),
  })),
)
checkTarget('paged() takes at most 1.2 times the CPU time of a bare loop', paged.cpuMs <= bare.cpuMs * 1.2)
checkTarget('paged() takes at most a tenth more memory', paged.peakMiB <= bare.peakMiB * 1.1)
checkTarget('300 sources take at most twice the memory of one', many.peakMiB <= one.peakMiB * 2)
