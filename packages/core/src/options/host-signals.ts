// All that the core learns of a host without being told. The rest is in @sitemill/hosts.

/** What the host says of the running code. */
export interface Deployment {
  /** Set on a preview. It differs between previews. */
  preview: string | undefined
  /** The same for all instances of one deploy. */
  id: string | undefined
  /** When the handler was made. Of two in one process, the later has the higher. */
  startedAt: number
}

interface NetlifyGlobal {
  Netlify?: { context?: { deploy?: { context?: string; id?: string } } | null }
}

const NETLIFY_PREVIEWS = new Set(['deploy-preview', 'branch-deploy'])
let lastStart = 0

export function readDeployment(): Deployment {
  const env = readEnv()
  const first = (...names: string[]): string | undefined => names.map((name) => env[name]).find(Boolean)
  const id = first(
    'VERCEL_DEPLOYMENT_ID',
    'VERCEL_URL',
    'DEPLOY_ID',
    'RAILWAY_DEPLOYMENT_ID',
    'RENDER_GIT_COMMIT',
    'K_REVISION',
  )
  const isPreview =
    (first('VERCEL_ENV') ?? 'production') !== 'production' ||
    NETLIFY_PREVIEWS.has(env.CONTEXT ?? '') ||
    env.NETLIFY_DEV === 'true' ||
    env.IS_PULL_REQUEST === 'true' ||
    /(?:^|-)pr-\d+$/.test(env.RAILWAY_ENVIRONMENT_NAME ?? '') ||
    first('HEROKU_PR_NUMBER') !== undefined
  const name = id ?? first('VERCEL_GIT_COMMIT_REF', 'REVIEW_ID', 'BRANCH', 'HEROKU_PR_NUMBER') ?? 'preview'
  const now = Date.now()
  lastStart = Math.floor(lastStart) === now ? lastStart + 0.001 : now
  return { preview: isPreview ? name : undefined, id, startedAt: lastStart }
}

/** Netlify's functions get none of its build's variables. It tells them here, and only during a request. */
export function askNetlify(): Pick<Deployment, 'preview' | 'id'> | undefined {
  const { context, id } = (globalThis as NetlifyGlobal).Netlify?.context?.deploy ?? {}
  return context ? { preview: context === 'production' ? undefined : (id ?? context), id } : undefined
}

/** Vercel and Netlify build previews with NODE_ENV=production too, so their own word comes first. */
export function isProductionBuild(): boolean {
  const env = readEnv()
  return (env.VERCEL_ENV ?? (env.NETLIFY ? env.CONTEXT : env.NODE_ENV)) === 'production'
}

/** Next drops a route's Content-Encoding and keeps the gzipped body, and Workers gzip it again. */
export function compressesByItself(request: Request): boolean {
  return 'nextUrl' in request || globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

function readEnv(): Record<string, string | undefined> {
  return typeof process === 'undefined' ? {} : process.env
}

interface NodeProcess {
  release?: { name?: string }
  getBuiltinModule?: (id: string) => unknown
}

/** One of Node's modules, where the runtime lends it. It is asked for and not imported, so that bundlers for the edge don't see it. */
export function borrowFromNode(id: string): unknown {
  const runtime: NodeProcess = Object(globalThis).process ?? {}
  return runtime.release?.name === 'node' ? runtime.getBuiltinModule?.(id) : undefined
}
