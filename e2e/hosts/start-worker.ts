import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { installCloudflareTools } from '@sitemill/testkit/hosts'
import type { Running } from '@sitemill/testkit/loopback'
import { build } from 'esbuild'

/** For packages that require Node's modules. */
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire('/worker.js');"

/** Bundles a file of fixtures/ and runs it on workerd. `options` are Miniflare's, such as `r2Buckets`. */
export async function startWorker(fixture: string, options: object): Promise<Running> {
  const require = createRequire(join(await installCloudflareTools(), 'index.js'))
  const { Miniflare, convertV4MiniflareOptions } = require('miniflare')
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url))],
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: ['workerd', 'sitemill-source'],
    external: ['cloudflare:*'],
    banner: { js: REQUIRE },
    write: false,
  })
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port: 0,
      // Otherwise it asks Cloudflare where this machine is.
      cf: false,
      compatibilityDate: '2026-09-01',
      compatibilityFlags: ['nodejs_compat'],
      modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0]!.text }],
      ...options,
    }),
  )
  const stop = (): Promise<void> => miniflare.dispose()
  return { url: (await miniflare.ready).origin, stop, [Symbol.asyncDispose]: stop }
}
