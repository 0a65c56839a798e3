// Runs `sitemill urls` on a million URLs, in each format.
import assert from 'node:assert/strict'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, printTable } from '../harness/index.ts'
import { URL_COUNT, WORKLOADS, writeWorkload } from './workloads.ts'

const MAX_MIB = 150
const BIN = new URL('../../packages/cli/dist/bin.js', import.meta.url)
const RUNS = [
  { name: 'urls: dated, as text', workload: 'Dated URLs', flags: [], extraLines: 0 },
  { name: 'urls: dated, as JSON', workload: 'Dated URLs', flags: ['--json'], extraLines: 4 },
  { name: 'urls: five locales, as CSV', workload: 'Five locales', flags: ['--format', 'csv'], extraLines: 1 },
]

const rows = []
for (const { name, workload, flags, extraLines } of RUNS) {
  if (!name.includes(process.argv[2] ?? '')) continue
  await using folder = await scratchFolder()
  await writeWorkload(folder.path, WORKLOADS[workload]!)
  const { stdout, ms, cpuMs, peakMiB } = await measureProcess(BIN, ['urls', folder.path, ...flags])
  assert.equal(stdout.trimEnd().split('\n').length, URL_COUNT + extraLines)
  rows.push({
    Workload: name,
    Seconds: (ms / 1000).toFixed(1),
    'CPU seconds': (cpuMs / 1000).toFixed(1),
    'Peak MiB': Math.ceil(peakMiB),
  })
}

if (rows.length > 0) printTable('sitemill urls on 1,000,000 URLs', rows)
for (const row of rows) checkTarget(`${row.Workload}: under ${MAX_MIB} MiB`, row['Peak MiB'] < MAX_MIB)
