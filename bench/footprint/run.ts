import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { checkTarget, measureProcess, median, printTable } from '../harness/index.ts'

async function importMs(specifier: string): Promise<number> {
  const times = []
  for (let round = 0; round < 15; round++) {
    times.push(Number((await measureProcess(new URL('import.ts', import.meta.url), [specifier])).stdout))
  }
  return median(times)
}

async function bundle(specifier: string, names: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '${specifier}'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0]!.text
}

const kB = (content: string | Buffer): number => Math.round(Buffer.byteLength(content) / 1000)

const APPS = {
  sitemap: ['@sitemill/core', '{ createSitemap }'],
  handler: ['@sitemill/core', '{ createSitemap, createHandler }'],
  all: ['@sitemill/core', '*'],
  peer: ['sitemap', '*'],
} as const
/** A piece of text from each part that an app with `createSitemap` alone does not import. */
const OTHER_PARTS = [
  'createHandler()',
  'robotsTxt()',
  'uses its cursor',
  'signatureLife',
  'fromUnstorage()',
  'retry-after',
  'HMAC',
  'font:',
]

const rows = []
const code: Record<string, string> = {}
for (const [app, [specifier, names]] of Object.entries(APPS)) {
  code[app] = await bundle(specifier, names)
  rows.push({
    Module: `${names} from ${specifier}`,
    Import: `${(await importMs(specifier)).toFixed(0)} ms`,
    'Bundled and minified': `${kB(code[app])} kB, ${kB(gzipSync(code[app]))} kB gzipped`,
  })
}
printTable('Footprint', rows)
checkTarget('createSitemap is at most 103 kB', kB(code.sitemap!) <= 103)
checkTarget('with the handler, at most 161 kB', kB(code.handler!) <= 161)

const whole = code.all! + (await bundle('@sitemill/core/adapter', '*'))
const unknown = OTHER_PARTS.filter((text) => !whole.includes(text))
if (unknown.length > 0)
  throw new Error(`The core no longer has the text ${unknown.join(', ')}. Choose another.`)
const strays = OTHER_PARTS.filter((text) => code.sitemap!.includes(text))
checkTarget(`what an app does not import is not in it ${strays.join(', ')}`.trim(), strays.length === 0)
