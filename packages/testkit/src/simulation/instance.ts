import {
  createHandler,
  createSitemap,
  type BasicStore,
  type SitemapHandler,
  type SitemapOptions,
} from '@sitemill/core'
import { wait } from './clock.ts'
import type { Cms, SourceName } from './cms.ts'
import type { Dice } from './dice.ts'
import type { Wire } from './store.ts'

export const SITE = 'https://example.com'
export const MAX_AGE = 600

/** What one deploy runs. */
export interface Release {
  /** Rises with each deploy. */
  code: number
  /** Rises with each deploy that changes the config. */
  config: number
  isPreview: boolean
}

/** What all instances share. */
export interface World {
  dice: Dice
  values: Map<string, Uint8Array>
  connect: (wire: Wire) => BasicStore
  /** `lossy` applies some writes and still fails them. */
  storeFault: 'none' | 'flaky' | 'lossy' | 'down' | 'full'
  cms: Record<SourceName, Cms>
  shard: SitemapOptions['shard']
  /** Whether the host tells an instance which deploy it belongs to. */
  namesDeploys: boolean
  /** The milliseconds that the host gives an invocation. */
  functionLife: number
  background: boolean
  /** Errors that no fault explains. */
  surprises: string[]
}

const STORE_ERROR = new Error('the store failed')
const KILLED = new Error('the process is gone')

/** One process. A pause holds up all that it does to the outside, and a kill makes all of it fail. */
export class Instance {
  readonly release: Release
  readonly handler: SitemapHandler
  #isKilled = false
  #pause: Promise<void> | undefined
  #endPause: (() => void) | undefined

  constructor(world: World, release: Release) {
    this.release = release
    const [mark, gate] = [release.isPreview ? '/preview' : '', () => this.#gate()]
    const { blog, shop } = world.cms
    const sources = {
      blog: blog.connect(mark, release.code, gate),
      shop: shop.connect(mark, release.code, gate),
    }
    this.handler = openHandler(world, release, sources, this.#connect(world))
  }

  get isPaused(): boolean {
    return this.#pause !== undefined
  }

  pause(): void {
    this.#pause ??= new Promise((resolve) => (this.#endPause = resolve))
  }

  resume(): void {
    this.#endPause?.()
    this.#pause = undefined
  }

  kill(): void {
    this.#isKilled = true
    this.resume()
  }

  async #gate(): Promise<void> {
    await this.#pause
    if (this.#isKilled) throw KILLED
  }

  #connect(world: World): BasicStore {
    const { dice } = world
    return world.connect(async (isWrite, run) => {
      if (dice.chance(0.1)) await wait(dice.below(40))
      if (this.isPaused || this.#isKilled) await this.#gate()
      const fault = world.storeFault
      const fails = fault === 'down' || (fault === 'full' ? isWrite : fault !== 'none' && dice.chance(0.15))
      if (!fails) return run()
      if (fault === 'lossy') await run()
      throw STORE_ERROR
    })
  }
}

export function openHandler(
  world: World,
  { code, config, isPreview }: Release,
  sources: SitemapOptions['sources'],
  store: BasicStore,
): SitemapHandler {
  const sitemap = createSitemap({
    site: SITE,
    sources,
    shard: world.shard,
    exclude: [`/draft-${config}`],
    onWarning() {},
  })
  const variables = {
    ...(isPreview && { VERCEL_ENV: 'preview' }),
    ...(world.namesDeploys && { VERCEL_DEPLOYMENT_ID: `deploy-${code}` }),
  }
  const { env } = process
  process.env = { NODE_ENV: 'test', ...variables }
  try {
    return createHandler(sitemap, {
      store,
      maxAge: MAX_AGE,
      sourceTimeout: 20,
      webhookSecret: 'secret',
      cronSecret: 'secret',
      background: world.background,
      host: { deadline: (startedAt) => startedAt + world.functionLife },
      onError({ code: kind, message, cause }) {
        if (kind === 'CALLBACK_FAILED' || cause instanceof TypeError) world.surprises.push(message)
      },
    })
  } finally {
    process.env = env
  }
}
