import { checkOptions, optionError } from '@sitemill/core/adapter'
import type { D1Binding } from './d1-store.ts'
import type { R2Binding } from './r2-store.ts'
import { loadRuntime } from './runtime.ts'

export interface CloudflareOptions {
  /** The R2 bucket to keep builds in: the name of its binding in your Wrangler config, or the binding itself. */
  bucket?: string | R2Binding | undefined
  /** In place of `bucket`: a D1 database, by the name of its binding or as the binding itself. */
  db?: string | D1Binding | undefined
}

const CALLER = 'cloudflare()'
const KINDS = {
  bucket: { what: 'an R2 bucket', method: 'head', section: 'r2_buckets' },
  db: { what: 'a D1 database', method: 'prepare', section: 'd1_databases' },
}

export function checkCloudflareOptions(given: CloudflareOptions): CloudflareOptions {
  const options = checkOptions(CALLER, given, {
    bucket: { is: ['string', 'object'] },
    db: { is: ['string', 'object'] },
  })
  if (options.bucket !== undefined && options.db !== undefined)
    throw optionError(CALLER, 'give "bucket" or "db", not both.')
  return options
}

export async function findBinding<Binding extends object>(
  option: keyof typeof KINDS,
  given: string | Binding | undefined,
): Promise<Binding> {
  const { what, method, section } = KINDS[option]
  const binding = typeof given === 'string' ? (await loadRuntime()).env[given] : given
  if (typeof Object(binding)[method] === 'function') return binding as Binding
  const subject = typeof given === 'string' ? `the binding "${given}"` : `"${option}"`
  const problem = binding === undefined ? 'is missing' : `is not ${what}`
  throw optionError(CALLER, `${subject} ${problem}. Check "${section}" in your Wrangler config.`)
}
