import type { Host, Store } from '@sitemill/core'
import { d1Store } from './d1-store.ts'
import { checkCloudflareOptions, findBinding, type CloudflareOptions } from './options.ts'
import { r2Store } from './r2-store.ts'
import { isWorker, loadRuntime } from './runtime.ts'

/** A Worker may go on for this long after its response, or after its client has left. */
const WAIT_UNTIL_MS = 30_000

/**
 * Connects a handler to Cloudflare Workers: it keeps its builds in an R2 bucket or a D1 database, stops within the
 * 30 seconds that a Worker is sure to get, and purges the Worker's cache when the sitemap changes.
 * Outside a Worker, such as under `next dev`, a binding's name is not looked up and the handler uses memory.
 *
 * @example
 * const handler = createHandler(sitemap, { snapshot, host: cloudflare({ bucket: 'SITEMAP_BUCKET' }) })
 */
export function cloudflare(options: CloudflareOptions = {}): Host {
  const checked = checkCloudflareOptions(options)
  if (!isWorker()) {
    const hasBinding = typeof (checked.bucket ?? checked.db) === 'object'
    return { store: hasBinding ? openStore(checked) : undefined }
  }
  return {
    store: openStore(checked),
    deadline: (startedAt) => startedAt + WAIT_UNTIL_MS,
    tag: (tag) => ({ 'cache-tag': tag }),
    purge,
    waitUntil: (work) => void loadRuntime().then((runtime) => runtime.waitUntil(work)),
  }
}

/** An option that is there but undefined, such as a misspelt `env.BUCKET`, gives a store that says so. */
function openStore(options: CloudflareOptions): Store | undefined {
  const { bucket, db } = options
  if (db === undefined && 'bucket' in options) return r2Store(() => findBinding('bucket', bucket))
  return 'db' in options ? d1Store(() => findBinding('db', db)) : undefined
}

async function purge(tag: string): Promise<void> {
  const { cache } = await loadRuntime()
  const result = await cache?.purge?.({ tags: [tag] })
  if (result === undefined || result.success) return
  const reasons = result.errors?.map(({ message }) => message).join('; ')
  throw new Error(`Cloudflare did not purge its cache: ${reasons || 'it gave no reason'}`)
}
