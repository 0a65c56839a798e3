// Compares `sitemill audit --migration` with a plain audit that makes the same requests to the same server.
import assert from 'node:assert/strict'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@sitemill/testkit/process'
import { redirect, serveSite } from '@sitemill/testkit/site'
import { urlset } from '@sitemill/testkit/sitemap-text'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'

const MAX_RATIO = 1.2
const PAGES = 5000
const BIN = new URL('../../packages/cli/dist/bin.js', import.meta.url)
const PAGE = `<title>A page</title><main>${'<p>Some text, and <a href="/">a link</a>.</p>'.repeat(200)}</main>`

if ('migration'.includes(process.argv[2] ?? '')) {
  const ids = Array.from({ length: PAGES }, (_, id) => id)
  const [old, next] = [ids.map((id) => `/old/${id}`), ids.map((id) => `/new/${id}`)]
  await using server = await serveSite({
    ...Object.fromEntries(old.map((path, id) => [path, redirect(next[id]!)])),
    ...Object.fromEntries(next.map((path) => [path, PAGE])),
  })
  await using folder = await scratchFolder()
  const requests: Record<string, number> = {}

  async function audit(name: string, paths: string[], flags: string[], exitCode: number): Promise<Measure> {
    const file = join(folder.path, `${name}.xml`)
    await writeFile(file, urlset(paths))
    const measure = await measureProcess(
      BIN,
      ['audit', file, '--server', server.url, '--json', ...flags],
      exitCode,
    )
    assert.equal(JSON.parse(measure.stdout).pages.audited, paths.length)
    requests[name] = server.asked.splice(0).length
    return measure
  }
  const results = await measureSideBySide(
    {
      plain: () => audit('plain', [...old, ...next], [], 1),
      migration: () => audit('migration', old, ['--migration'], 0),
    },
    5,
  )

  const perRequest = (name: keyof typeof results, field: 'ms' | 'cpuMs'): number =>
    results[name][field] / requests[name]!
  const ratio = (field: 'ms' | 'cpuMs'): number => perRequest('migration', field) / perRequest('plain', field)
  const rows = (['plain', 'migration'] as const).map((name) => ({
    Audit: name,
    Requests: requests[name]!,
    'ms a request': perRequest(name, 'ms').toFixed(3),
    'CPU ms a request': perRequest(name, 'cpuMs').toFixed(3),
  }))
  printTable('sitemill audit of 5,000 redirects and their pages', rows)
  const figures = `${ratio('ms').toFixed(2)}×, and ${ratio('cpuMs').toFixed(2)}× in CPU`
  checkTarget(
    `--migration takes at most ${MAX_RATIO}× as long a request (${figures})`,
    ratio('ms') <= MAX_RATIO,
  )
}
