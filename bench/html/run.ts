// Runs htmlFiles against only reading its files and with a host's rules, and crawl against sitemap-generator.
// Arguments: "files", "rules" or "crawl" for one of them, and a share of the full size, such as 0.1.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'
import { HOST_FILES } from './host-files.ts'
import { makePage, pathOf } from './pages.ts'

const CONCURRENCY = '6'
const ROUNDS = 3
const args = process.argv.slice(2)
const share = Number(args.find(Number) ?? 1)

/** Runs a contestant with an empty folder to write to. It must find every page. */
async function measure(script: string, count: number, given: (outDir: string) => string[]): Promise<Measure> {
  await using out = await scratchFolder()
  const result = await measureProcess(new URL(`${script}.ts`, import.meta.url), given(out.path))
  assert.equal(Number(result.stdout), count, script)
  return result
}

function show(title: string, results: Record<string, Measure>): void {
  const rows = Object.entries(results).map(([name, { ms, cpuMs, peakMiB }]) => ({
    Contestant: name,
    Seconds: (ms / 1000).toFixed(2),
    'CPU seconds': (cpuMs / 1000).toFixed(2),
    'Peak MiB': Math.ceil(peakMiB),
  }))
  printTable(title, rows)
}

function checkRatio(what: string, one: Measure, other: Measure, most: number): void {
  checkTarget(`${what}: ${(one.ms / other.ms).toFixed(2)}×, of at most ${most}×`, one.ms <= other.ms * most)
}

async function writePages(count: number, dateAt: 'head' | 'end'): ReturnType<typeof scratchFolder> {
  const folder = await scratchFolder()
  for (let number = 0; number < count; number++) {
    mkdirSync(join(folder.path, pathOf(number)), { recursive: true })
    writeFileSync(join(folder.path, pathOf(number), 'index.html'), makePage(number, count, 60_000, dateAt))
  }
  return folder
}

async function benchFiles(count: number, dateAt: 'head' | 'end'): Promise<void> {
  await using all = await writePages(count, dateAt)
  await using tenth = await writePages(count / 10, dateAt)
  const results = await measureSideBySide(
    {
      htmlFiles: () => measure('sitemill', count, (out) => [all.path, out]),
      'htmlFiles, a tenth': () => measure('sitemill', count / 10, (out) => [tenth.path, out]),
      'readFileSync, as bytes': () => measure('read-files', count, () => [all.path, 'bytes']),
      'readFile, as text': () => measure('read-files', count, () => [all.path, 'text']),
    },
    ROUNDS,
  )
  const { htmlFiles } = results
  show(`${count} files of 60 kB, with the date ${dateAt === 'head' ? 'in the head' : 'at the end'}`, results)
  checkRatio('Against reading them as bytes', htmlFiles, results['readFileSync, as bytes'], 3)
  checkRatio('Against reading them as text', htmlFiles, results['readFile, as text'], 3)
  checkRatio('Against a tenth of the pages', htmlFiles, results['htmlFiles, a tenth'], 12)
  checkTarget('Under 200 MiB', htmlFiles.peakMiB < 200)
}

async function benchRules(count: number): Promise<void> {
  await using pages = await writePages(count, 'head')
  const under = (files: Record<string, string>) => async (): Promise<Measure> => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(pages.path, name), text)
    const result = await measure('sitemill', count, (out) => [pages.path, out])
    for (const name of Object.keys(files)) rmSync(join(pages.path, name))
    return result
  }
  const hosts = Object.entries(HOST_FILES).map(([host, files]) => [host, under(files)] as const)
  const results = await measureSideBySide({ 'No rules': under({}), ...Object.fromEntries(hosts) }, ROUNDS)
  show(`${count} files of 60 kB, with 2,000 redirects, header rules and a robots.txt`, results)
  for (const [host, { cpuMs }] of Object.entries(results).slice(1)) {
    const ratio = cpuMs / results['No rules'].cpuMs
    checkTarget(`${host}: ${ratio.toFixed(2)}× the CPU time, of at most 1.1×`, ratio <= 1.1)
  }
}

async function servePages(count: number): Promise<AsyncDisposable & { url: string }> {
  const pages = new Map(
    Array.from({ length: count }, (_, number) => [
      pathOf(number),
      Buffer.from(makePage(number, count, 10_000)),
    ]),
  )
  const server = createServer(({ url = '' }, response) => {
    const page = pages.get(url)
    response.writeHead(page ? 200 : 404, { 'content-type': 'text/html; charset=utf-8' }).end(page)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() }
}

async function benchCrawl(count: number): Promise<void> {
  await using all = await servePages(count)
  await using tenth = await servePages(count / 10)
  const results = await measureSideBySide(
    {
      crawl: () => measure('sitemill', count, (out) => [all.url, out, CONCURRENCY]),
      'crawl, a tenth': () => measure('sitemill', count / 10, (out) => [tenth.url, out, CONCURRENCY]),
    },
    ROUNDS,
  )
  // It takes minutes, so it runs once.
  const peer = await measure('sitemap-generator', count, (out) => [all.url, out, CONCURRENCY])
  show(`${count} pages of 10 kB on loopback, ${CONCURRENCY} at a time`, {
    ...results,
    'sitemap-generator': peer,
  })
  checkRatio('Against sitemap-generator', results.crawl, peer, 0.5)
  checkRatio('Against a tenth of the pages', results.crawl, results['crawl, a tenth'], 12)
}

const runs = (part: string): boolean => args.includes(part) || args.every(Number)
if (runs('files')) {
  await benchFiles(50_000 * share, 'head')
  await benchFiles(50_000 * share, 'end')
}
if (runs('rules')) await benchRules(50_000 * share)
if (runs('crawl')) await benchCrawl(10_000 * share)
