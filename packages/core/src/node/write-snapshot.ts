import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describeError } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import { MEMORY } from '../policy.ts'
import { BuildLog } from '../report/build-log.ts'
import type { Warning } from '../report/report.ts'
import { takeSnapshot } from '../serve/take-snapshot.ts'
import { planOf, type Sitemap } from '../sitemap/create-sitemap.ts'
import { parseModule } from '../snapshot/module-format.ts'
import { unlessMissing } from './unless-missing.ts'

export interface SnapshotOptions {
  /** The module to write, such as `lib/sitemap-snapshot.ts`. What it holds now guards the new snapshot. */
  file: string | URL
  /** Lets a source or the sitemap lose over half of the URLs that the file has now. */
  allowShrink?: boolean | undefined
  /** Seconds that a source may take for one page. Default: 180. */
  sourceTimeout?: number | undefined
  signal?: AbortSignal | undefined
}

export interface SnapshotReport {
  /** An absolute path. */
  file: string
  urlCount: number
  bytes: number
  warnings: Warning[]
}

const CALLER = 'writeSnapshot()'

/**
 * Reads every source, and writes the sitemap as an ES module for a handler's `snapshot` option. Run it before the
 * app is built. A source that fails or shrinks is a warning, and keeps its entries from the file that was there.
 *
 * @example
 * await writeSnapshot(sitemap, { file: 'lib/sitemap-snapshot.ts' })
 */
export async function writeSnapshot(sitemap: Sitemap, options: SnapshotOptions): Promise<SnapshotReport> {
  const plan = planOf(CALLER, sitemap)
  const given = options?.file instanceof URL ? { ...options, file: String(options.file) } : options
  const { allowShrink, sourceTimeout, signal } = checkOptions(CALLER, given, {
    file: { is: 'string', required: "'lib/sitemap-snapshot.ts'" },
    allowShrink: { is: 'boolean' },
    sourceTimeout: { is: 'number', min: 0.001, max: 86_400 },
    signal: { is: 'signal' },
  })
  const file = toModulePath(String(given.file))
  const log = new BuildLog({ onWarning: plan.options.onWarning })
  const warn = (warning: Warning): void => log.warn(warning)
  try {
    const previous = await readPrevious(file)
    const { text, urlCount } = await takeSnapshot(plan, {
      previous,
      allowShrink,
      sourceTimeout,
      signal,
      warn,
    })
    if (text.length > MEMORY.largeSnapshot) warn(sizeWarning(text.length))
    await replaceFile(file, text)
    return { file, urlCount, bytes: text.length, warnings: log.toReport().warnings }
  } finally {
    log.printSummary()
  }
}

function toModulePath(file: string): string {
  if (/\.m?[jt]s$/.test(file)) return resolve(file.startsWith('file:') ? fileURLToPath(file) : file)
  throw optionError(
    CALLER,
    `"file" must name a module that ends in .js, .mjs, .ts or .mts, such as 'lib/sitemap-snapshot.ts'.`,
  )
}

/** A slip in `file` must not overwrite someone's code. */
async function readPrevious(file: string): Promise<unknown> {
  const text = await unlessMissing(readFile(file, 'utf8')).catch((error: unknown) =>
    Promise.reject(writeError(file, error)),
  )
  if (text === undefined || text.trim() === '') return null
  const hasCode = /^\s*(?:import|module\.exports|export(?! default (?:null|undefined)\b))\b/m.test(text)
  const isCode = hasCode && !/^export default \{\s*["']?version["']?:|^\/\/ Written by sitemill\./m.test(text)
  if (isCode)
    throw optionError(CALLER, `${file} holds code of yours, and would be overwritten. Name another "file".`)
  return parseModule(text)
}

/** A build that reads the file meanwhile gets the old one or the new one, whole. */
async function replaceFile(file: string, text: string): Promise<void> {
  const staged = `${file}.${crypto.randomUUID().slice(0, 8)}.tmp`
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(staged, text)
    await rename(staged, file)
  } catch (error) {
    await Promise.allSettled([rm(staged)])
    throw writeError(file, error)
  }
}

function writeError(file: string, cause: unknown): SitemillError {
  return new SitemillError(
    'WRITE_FAILED',
    `The snapshot ${file} could not be replaced: ${describeError(cause)}.`,
    { cause },
  )
}

function sizeWarning(bytes: number): Warning {
  const size = `The snapshot takes ${Math.round(bytes / 2 ** 20)} MiB`
  const limits =
    'A Cloudflare Worker may run out of memory on it, and takes 64 MiB of code at most. Vercel and Netlify take 250 MB.'
  return {
    code: 'NOTICE',
    message: `${size}. ${limits} If it does not fit, use a shared store and handler.cron alone.`,
  }
}
