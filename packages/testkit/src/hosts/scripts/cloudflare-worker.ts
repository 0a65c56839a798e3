// Runs the bundle in the working folder on workerd. Arguments: the folder of the tools, and Wrangler's config.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const { Miniflare, convertV4MiniflareOptions } = createRequire(join(process.argv[2]!, 'index.js'))(
  'miniflare',
)
const config = JSON.parse(process.argv[3]!)
const others = readdirSync('.').filter((name) => /\.(?:wasm|bin)$/.test(name))
const options = convertV4MiniflareOptions({
  host: '127.0.0.1',
  port: 0,
  // Otherwise it asks Cloudflare where this machine is.
  cf: false,
  compatibilityDate: config.compatibility_date,
  compatibilityFlags: config.compatibility_flags,
  modules: [
    { type: 'ESModule', path: 'worker.js' },
    ...others.map((path) => ({ type: path.endsWith('.wasm') ? 'CompiledWasm' : 'Data', path })),
  ],
  bindings: config.vars,
  ...(config.vars.STORAGE_DIR && {
    r2Buckets: ['SITEMAP_BUCKET'],
    d1Databases: ['DB'],
    resourcePersistencePath: config.vars.STORAGE_DIR,
  }),
  serviceBindings: { ASSETS: () => new Response(null, { status: 404 }) },
})
console.log(`Serving ${(await new Miniflare(options).ready).origin}`)
