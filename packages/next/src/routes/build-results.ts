import { readCapture } from '../app/built-app.ts'
import { PAGES_MANIFEST, readManifest } from '../app/manifests.ts'
import type { NextRoutesOptions } from './options.ts'
import { listPrerendered, readPrerendered, type PageResult } from './prerendered.ts'
import type { Route } from './route.ts'
import { judgeStatus } from './verdict.ts'

interface PrerenderManifest {
  routes: Record<
    string,
    { srcRoute: string | null; initialStatus?: number; initialRevalidateSeconds?: number | false }
  >
  dynamicRoutes: Record<string, { fallback: string | boolean | null }>
  notFoundRoutes: string[]
}

/** What a finished `next build` left behind about each page. Paths are spelt as in its manifests. */
export class BuildResults {
  readonly #manifest: PrerenderManifest
  readonly #notFound: Set<string>
  readonly #pagesFiles: Record<string, string>
  readonly #stems: ReadonlyMap<string, string>
  readonly #captured: Record<string, PageResult>
  readonly #paths = new Map<string, string[]>()

  static read(distDir: string): BuildResults | undefined {
    const manifest = readManifest<PrerenderManifest>(distDir, 'prerender-manifest.json')
    return manifest && new BuildResults(distDir, manifest)
  }

  private constructor(distDir: string, manifest: PrerenderManifest) {
    this.#manifest = manifest
    this.#notFound = new Set(manifest.notFoundRoutes)
    this.#pagesFiles = readManifest(distDir, PAGES_MANIFEST) ?? {}
    this.#stems = listPrerendered(distDir)
    this.#captured = readCapture(distDir)?.pages ?? {}
    for (const path of Object.keys(manifest.routes).sort()) {
      const pattern = manifest.routes[path]!.srcRoute
      if (pattern === null) continue
      if (this.#paths.has(pattern)) this.#paths.get(pattern)!.push(path)
      else this.#paths.set(pattern, [path])
    }
  }

  /** The prerendered paths of a dynamic route. */
  pathsOf({ pattern }: Route): readonly string[] {
    return this.#paths.get(pattern) ?? []
  }

  /** Whether the route answers 404 for every other path. */
  isClosed({ pattern }: Route): boolean {
    return this.#manifest.dynamicRoutes[pattern]?.fallback === false
  }

  /** Whether the build rendered the page, whether or not its HTML is here. */
  wasPrerendered(path: string): boolean {
    return path in this.#manifest.routes || Boolean(this.#pagesFiles[path]?.endsWith('.html'))
  }

  /** From the page's own files, or where a host has left those out, from what the build captured of them. */
  judge({ appFile }: Route, path: string, dates: NextRoutesOptions['dates']): PageResult | undefined {
    const { initialStatus, initialRevalidateSeconds } = this.#manifest.routes[path] ?? {}
    const gone = this.#notFound.has(path) ? 'not-found' : judgeStatus(initialStatus)
    // A page that Next renders again may have come back since the build, and then its files say so.
    if (gone !== undefined && !(appFile && initialRevalidateSeconds)) return { gone }
    const file = path === '/' || /^\/index(?:\/|$)/.test(path) ? `/index${path}`.replace(/\/$/, '') : path
    const name = (appFile === undefined ? 'pages' : 'app') + file
    const stem = this.#stems.get(name)
    const present = stem === undefined ? undefined : readPrerendered(stem, dates)
    return present ?? (gone === undefined ? this.#captured[name] : { gone })
  }
}
