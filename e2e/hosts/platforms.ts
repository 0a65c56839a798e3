import { join } from 'node:path'
import {
  deployToCloudflare,
  deployToNetlify,
  deployToVercel,
  STANDALONE_ENV,
  type ColdDeployment,
  type Instance,
} from '@sitemill/testkit/hosts'
import { freePort, waitUntil } from '@sitemill/testkit/loopback'
import { startNetlifyServices } from '@sitemill/testkit/netlify'
import { launch, scratchFolder } from '@sitemill/testkit/process'
import { startVercelServices } from '@sitemill/testkit/vercel'
import { createApp, ROUTES } from './app.ts'

type Env = Record<string, string>

/** A host's storage, empty at first, and the variables that lead a function to it. */
export interface Storage extends AsyncDisposable {
  env: Env
  /** The tags that the CDN was told to drop, where a stand-in takes purges. */
  purged?: () => string[]
}

export interface Platform {
  /** Builds the app with these variables. What it makes goes on `cleanUp`. */
  deploy(env: Env, cleanUp: AsyncDisposableStack): Promise<ColdDeployment['startCold']>
  /** By the store's name. */
  stores: Record<string, () => Promise<Storage>>
  tagHeader?: string
}

async function folderStorage(env: Env = {}): Promise<Storage> {
  const folder = await scratchFolder()
  return { ...folder, env: { ...env, STORAGE_DIR: folder.path } }
}

const vercel: Platform = {
  async deploy(env, cleanUp) {
    const code = { imports: "import { vercel } from '@sitemill/hosts/vercel'", option: 'host: vercel()' }
    const app = cleanUp.use(await createApp(code, { env, packages: ['@vercel/functions'] }))
    return cleanUp.use(await deployToVercel(app, 'adapter', Object.values(ROUTES))).startCold
  },
  stores: {
    async 'the Runtime Cache'() {
      const services = await startVercelServices()
      return { ...services, env: { VERCEL_SERVICES_URL: services.url }, purged: () => services.purged }
    },
  },
  tagHeader: 'vercel-cache-tag',
}

const netlify: Platform = {
  async deploy(env, cleanUp) {
    const code = { imports: "import { netlify } from '@sitemill/hosts/netlify'", option: 'host: netlify()' }
    const packages = ['@netlify/blobs', '@netlify/functions']
    const app = cleanUp.use(await createApp(code, { env: { ...env, ...STANDALONE_ENV }, packages }))
    await app.build()
    return cleanUp.use(await deployToNetlify(app)).startCold
  },
  stores: {
    async Blobs() {
      const services = await startNetlifyServices()
      return {
        ...services,
        env: { NETLIFY_SERVICES_URL: services.url },
        purged: () => services.purged.flat(),
      }
    },
  },
  tagHeader: 'netlify-cache-tag',
}

const cloudflare: Platform = {
  async deploy(env, cleanUp) {
    const code = {
      imports: "import { cloudflare } from '@sitemill/hosts/cloudflare'",
      option: "host: cloudflare(process.env.USE_D1 ? { db: 'DB' } : { bucket: 'SITEMAP_BUCKET' })",
    }
    // The other hosts' builds check the same types, with a faster compiler.
    const files = { 'next.config.mjs': 'export default { typescript: { ignoreBuildErrors: true } }' }
    // No app of Next 16.5 starts under OpenNext 1.20.
    const app = cleanUp.use(await createApp(code, { version: 15, files, env: { ...env, ...STANDALONE_ENV } }))
    await app.build()
    return cleanUp.use(await deployToCloudflare(app)).startCold
  },
  stores: { R2: () => folderStorage(), D1: () => folderStorage({ USE_D1: '1' }) },
  tagHeader: 'cache-tag',
}

const standalone: Platform = {
  async deploy(env, cleanUp) {
    const code = {
      imports: "import { fileStore } from '@sitemill/core/node'",
      option: "store: fileStore(process.env.STORAGE_DIR ?? '.sitemill')",
    }
    const files = { 'next.config.mjs': "export default { output: 'standalone' }" }
    const app = cleanUp.use(await createApp(code, { env, files }))
    await app.build()
    return (_, variables) => startStandalone(join(app.path, '.next/standalone'), variables)
  },
  stores: { fileStore: () => folderStorage() },
}

async function startStandalone(cwd: string, env: Env): Promise<Instance> {
  const address = { HOSTNAME: '127.0.0.1', PORT: String(await freePort()) }
  const server = launch(process.execPath, ['server.js'], {
    cwd,
    env: { NODE_ENV: 'production', ...env, ...address },
  })
  await waitUntil('Next to be ready', () => server.output().includes('Ready in'))
  return { ...server, url: `http://${address.HOSTNAME}:${address.PORT}` }
}

export const PLATFORMS: Record<string, Platform> = { vercel, netlify, cloudflare, standalone }
