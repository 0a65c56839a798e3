// Inputs that must not cost much more than usual ones: long `exclude` lists, many groups, and input past a limit.
import assert from 'node:assert/strict'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'

const MILLION = 1_000_000
const OUTPUTS = ['writer', 'handler'] as const

function build(output: string, input: string, size: number, result: number | string): () => Promise<Measure> {
  return async () => {
    await using folder = await scratchFolder()
    const measure = await measureProcess(new URL('build.ts', import.meta.url), [
      output,
      input,
      String(size),
      folder.path,
    ])
    assert.equal(measure.stdout.trim(), String(result))
    return measure
  }
}

const figures = ({ cpuMs, peakMiB }: Measure): string =>
  `${(cpuMs / 1000).toFixed(2)} s, ${peakMiB.toFixed(0)} MiB`

const rules = await measureSideBySide(
  Object.fromEntries(
    [10, 1000, 10_000].map((count) => [count, build('writer', 'exclude', count, MILLION - count)]),
  ),
  3,
)
const shares = Object.entries(rules).map(([count, measure]) => ({
  count,
  measure,
  share: measure.cpuMs / rules[10]!.cpuMs,
}))
printTable(
  'Plain paths in `exclude`, among 1M URLs',
  shares.map(({ count, measure, share }) => ({
    Paths: count,
    'CPU time, peak memory': figures(measure),
    'Against 10': share.toFixed(2),
  })),
)
checkTarget(
  'at most 1.5 times the CPU time of 10',
  shares.every(({ share }) => share <= 1.5),
)

const grouped = []
for (const output of OUTPUTS) {
  for (const input of ['groups', 'stableGroups']) {
    const pair = { none: build(output, input, 0, MILLION), hundred: build(output, input, 100, MILLION) }
    const { none, hundred } = await measureSideBySide(pair, 3)
    const title = input === 'groups' ? output : `${output}, stable`
    grouped.push({
      Output: title,
      'No groups': figures(none),
      '100 groups': figures(hundred),
      'MiB more': Math.round(hundred.peakMiB - none.peakMiB),
    })
  }
}
printTable('`shard.by` on 1M URLs, in CPU time and peak memory', grouped)
checkTarget(
  'a hundred groups add at most 100 MiB',
  grouped.every((row) => row['MiB more'] <= 100),
)

const refused = []
for (const output of OUTPUTS) {
  refused.push(
    { title: `50,001 files, ${output}`, measure: await build(output, 'files', 50_001, 'TOO_LARGE')() },
    {
      title: `A 100 MiB video description, ${output}`,
      measure: await build(output, 'video', 100 * 2 ** 20, 'INVALID_ENTRY')(),
    },
  )
}
printTable(
  'Input past a limit',
  refused.map(({ title, measure }) => ({ Input: title, 'CPU time, peak memory': figures(measure) })),
)
checkTarget(
  'refused in at most twice the CPU time that 1M URLs take',
  refused.every(({ measure }) => measure.cpuMs <= 2 * rules[10]!.cpuMs),
)
