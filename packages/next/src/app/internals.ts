import { SitemillError } from '@sitemill/core'
import type { MetadataRoute } from 'next/types.js'
import { loadManifestsWith } from './manifests.ts'
import { isOnCloudflare } from './phase.ts'

// All that this package takes from `next/dist`, which any release may rearrange. Each import stands in a
// `try`, so that a missing module stops neither a bundler nor the functions that don't need it.

/** One pass of a render. */
interface WorkUnit {
  type: string
  phase?: string
  revalidate?: number
  cacheSignal?: { cacheReady?(): Promise<void> } | null
}

interface Stores {
  work: {
    getStore(): { page: string } | undefined
    run<Result>(render: object, work: () => Result): Result
  }
  unit: { getStore(): WorkUnit | undefined; run<Result>(unit: WorkUnit, work: () => Result): Result }
}

/** What Next turns the result of `sitemap.ts` or `robots.ts` into text with. */
export type Serialize = (
  data: MetadataRoute.Sitemap | MetadataRoute.Robots,
  file: 'sitemap' | 'robots',
) => string

let stores: Promise<Stores> | undefined

/** Where Next keeps the render that is under way. A prerender's second pass can't wait, so they load once. */
export function loadStores(): Promise<Stores> {
  return (stores ??= importStores())
}

async function importStores(): Promise<Stores> {
  try {
    const [{ workAsyncStorage }, { workUnitAsyncStorage }] = await Promise.all([
      import('next/dist/server/app-render/work-async-storage.external.js'),
      import('next/dist/server/app-render/work-unit-async-storage.external.js'),
    ])
    return { work: present(workAsyncStorage), unit: present(workUnitAsyncStorage) }
  } catch (cause) {
    throw unknownNext('the state of a render', 'write files with "sitemill build"', cause)
  }
}

export async function loadSerialize(): Promise<Serialize> {
  try {
    const loaded = await import('next/dist/build/webpack/loaders/metadata/resolve-route-data.js')
    return present(loaded.resolveRouteData)
  } catch (cause) {
    throw unknownNext('its sitemap serializer', 'serve the sitemap with sitemapRoute()', cause)
  }
}

/** Cloudflare has no files. OpenNext puts the manifests inside Next's loader, which then stands in for them. */
export async function reachManifests(): Promise<void> {
  // Spelt out, so that Next's bundler drops the import on the Edge runtime.
  if (process.env.NEXT_RUNTIME !== 'edge' && isOnCloudflare()) {
    try {
      const { loadManifest } = await import('next/dist/server/load-manifest.external.js')
      loadManifestsWith(present(loadManifest))
    } catch (cause) {
      throw unknownNext('its manifest loader', 'write files with "sitemill build"', cause)
    }
  }
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new TypeError('The module no longer has this export.')
  return value
}

function unknownNext(what: string, otherWay: string, cause: unknown): SitemillError {
  const message = `This version of Next has moved ${what}. Update @sitemill/next, or ${otherWay}.`
  return new SitemillError('INVALID_CONFIG', message, { cause })
}
