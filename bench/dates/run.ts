// What dating by content costs: in time for htmlFiles, and in memory for a million hashes.
// Argument: a share of the full size, such as 0.1.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'
import { makePage, pathOf } from '../html/pages.ts'

const ROUNDS = 3
const share = Number(process.argv[2] ?? 1)

/** Writes into one folder once for each of `steps`, and measures the last. */
async function measure(from: string, count: number, ...steps: string[]): Promise<Measure> {
  await using out = await scratchFolder()
  let result: Measure | undefined
  for (const how of steps) {
    result = await measureProcess(new URL('write-pages.ts', import.meta.url), [from, out.path, how])
    assert.equal(Number(result.stdout), count)
  }
  return result!
}

function show(title: string, results: Record<string, Measure>): void {
  const rows = Object.entries(results).map(([name, { ms, cpuMs, peakMiB }]) => ({
    Build: name,
    Seconds: (ms / 1000).toFixed(2),
    'CPU seconds': (cpuMs / 1000).toFixed(2),
    'Peak MiB': Math.ceil(peakMiB),
  }))
  printTable(title, rows)
}

async function benchHtml(count: number): Promise<void> {
  await using site = await scratchFolder()
  for (let number = 0; number < count; number++) {
    // A page with a date of its own needs no hash.
    const html = makePage(number, count, 60_000).replace('article:modified_time', 'article:section')
    mkdirSync(join(site.path, pathOf(number)), { recursive: true })
    writeFileSync(join(site.path, pathOf(number), 'index.html'), html)
  }
  const results = await measureSideBySide(
    {
      htmlFiles: () => measure(site.path, count, 'plain', 'plain'),
      "dates: 'content'": () => measure(site.path, count, 'hashed', 'hashed'),
    },
    ROUNDS,
  )
  show(`A second build of ${count} files of 60 kB`, results)
  const ratio = results["dates: 'content'"].cpuMs / results.htmlFiles.cpuMs
  checkTarget(`${ratio.toFixed(2)}× the CPU time, of at most 3×`, ratio <= 3)
}

async function benchHashes(count: number): Promise<void> {
  const run =
    (...steps: string[]) =>
    () =>
      measure(String(count), count, ...steps)
  const results = await measureSideBySide(
    {
      'No hashes': run('plain', 'plain'),
      'A first build': run('hashed'),
      'A first build, over a sitemap with dates': run('dated', 'hashed'),
      'A second build, with changes and a new page': run('hashed', 'hashed'),
    },
    ROUNDS,
  )
  show(`${count} entries`, results)
  const added =
    Math.max(...Object.values(results).map(({ peakMiB }) => peakMiB)) - results['No hashes'].peakMiB
  checkTarget(`Hashes add ${Math.ceil(added)} MiB, of at most 100`, added <= 100)
}

await benchHtml(10_000 * share)
await benchHashes(1_000_000 * share)
