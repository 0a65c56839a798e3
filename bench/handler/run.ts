// The handler beside the writer, under many clients, from a snapshot, and in calls to its store.
import { join } from 'node:path'
import { createSitemap, defineSource } from '@sitemill/core'
import { writeSnapshot } from '@sitemill/core/node'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, median, printTable } from '../harness/index.ts'
import { posts } from '../serving/posts.ts'
import { countStoreCalls } from './store-calls.ts'

await using folder = await scratchFolder()
const script = (name: string): URL => new URL(name, import.meta.url)

const builds = await measureSideBySide(
  {
    'the writer, with gzip': (round) =>
      measureProcess(script('first-build.ts'), [join(folder.path, `${round}`), '500000']),
    'the handler': () => measureProcess(script('first-build.ts'), ['handler', '500000']),
  },
  5,
)
const ratioOf = ({ cpuMs }: { cpuMs: number }): number => cpuMs / builds['the writer, with gzip'].cpuMs
printTable(
  'A first build of 500,000 URLs',
  Object.entries(builds).map(([output, measure]) => ({
    output,
    s: (measure.ms / 1000).toFixed(2),
    'CPU s': (measure.cpuMs / 1000).toFixed(2),
    'CPU ratio': ratioOf(measure).toFixed(2),
    'peak MiB': Math.round(measure.peakMiB),
  })),
)
checkTarget("at most 1.5 times the writer's CPU time", ratioOf(builds['the handler']) <= 1.5)

const { fileMiB, addedMiB } = JSON.parse((await measureProcess(script('many-clients.ts'))).stdout)
printTable('30 clients without gzip at once', [
  { 'file MiB': fileMiB.toFixed(1), 'added MiB': Math.round(addedMiB) },
])
checkTarget('under 100 MiB more', addedMiB < 100)

const file = join(folder.path, 'snapshot.mjs')
const sitemap = createSitemap({
  site: 'https://example.com',
  sources: { blog: defineSource(() => posts(100_000)) },
})
const { bytes, urlCount } = await writeSnapshot(sitemap, { file })
const starts = []
for (const [handler, kind] of Object.entries({ 'the same sources': 'same', 'one more source': 'more' })) {
  const runs: Record<'importMs' | 'firstByteMs', number>[] = []
  for (let round = 0; round < 5; round++)
    runs.push(JSON.parse((await measureProcess(script('from-snapshot.ts'), [file, kind])).stdout))
  const middle = (field: 'importMs' | 'firstByteMs'): number =>
    Math.round(median(runs.map((run) => run[field])))
  starts.push({ handler, 'import ms': middle('importMs'), 'first byte ms': middle('firstByteMs') })
}
printTable(
  `A cold start from a snapshot of 100,000 URLs, at ${Math.round(bytes / urlCount)} bytes each`,
  starts,
)
for (const start of starts)
  checkTarget(
    `the first byte within 100 ms of the import, with ${start.handler}`,
    start['first byte ms'] <= 100,
  )

const calls = await countStoreCalls()
printTable('Calls to the store, with three sources that have not changed', [calls])
checkTarget('a refresh takes at most 10', Math.max(calls['cold refresh'], calls['warm refresh']) <= 10)
checkTarget('a warm request takes at most one', calls['warm request'] <= 1)
