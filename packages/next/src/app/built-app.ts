import {
  APP_MANIFEST,
  hasManifest,
  PAGES_MANIFEST,
  readManifest,
  ROUTES_MANIFEST,
  SERVER_FILES,
} from './manifests.ts'
import { nodeFs, nodePath } from './node-builtins.ts'
import { isDeveloping } from './phase.ts'

/** A redirect, a rewrite or a header rule of next.config, as Next compiled it. */
interface ConfigRule {
  regex: string
  has?: { key?: string }[]
  missing?: unknown[]
  internal?: boolean
  destination?: string
  headers?: { key: string; value: string }[]
}

interface RoutesManifest {
  basePath: string
  caseSensitive: boolean
  i18n?: { locales: string[]; defaultLocale: string; domains?: { domain: string; defaultLocale: string }[] }
  redirects: ConfigRule[]
  headers: ConfigRule[]
  rewrites?: ConfigRule[] | Record<string, ConfigRule[]>
}

/** The app's config and its routes. Rules are the texts of regular expressions. */
export interface AppTable extends Pick<RoutesManifest, 'basePath' | 'caseSensitive' | 'i18n'> {
  /** `undefined` with `skipTrailingSlashRedirect`, where both spellings answer. */
  trailingSlash: boolean | undefined
  isExport: boolean
  /** Those with no condition, as for `robotsHeaders`. */
  redirects: string[]
  robotsHeaders: { regex: string; value: string }[]
  rewrites: string[]
  hasMiddleware: boolean
  appFiles: string[]
  pagesFiles: string[]
}

export interface BuiltApp extends AppTable {
  distDir: string
}

export type UrlStyle = Pick<AppTable, 'basePath' | 'trailingSlash'>

export interface ServerFiles {
  config: { output?: string }
  /** The project's folder on the machine that built it. */
  appDir: string
  /** What `captureBuild` put there. */
  sitemill?: {
    table: AppTable
    publicFiles: string[]
    pages: Record<string, object>
    notes: Record<string, object>
  }
}

// When a build calls `generateSitemaps`, only the second exists. It renders the shards later, with both.
const MARKS = [ROUTES_MANIFEST, APP_MANIFEST]
const NO_CONFIG_YET: RoutesManifest = { basePath: '', caseSensitive: false, redirects: [], headers: [] }

/** The folder of Next's output. `dir` is the project's folder, or that folder itself. */
export function findDistDir(dir?: string): string | undefined {
  const path = nodePath()
  // Next's bundler fills these in. They follow a custom `distDir`, and `next build some/folder`.
  const project = process.env.__NEXT_RELATIVE_PROJECT_DIR ?? ''
  const names = [process.env.__NEXT_RELATIVE_DIST_DIR, isDeveloping() && '.next/dev', '.next', '.']
  const roots = (dir === undefined ? [project, '.'] : [dir]).map((root) => path.resolve(root))
  const findIn = (namesIn: (root: string) => (string | false | undefined)[]): string | undefined =>
    roots
      .flatMap((root) => namesIn(root).flatMap((name) => (name ? path.resolve(root, name) : [])))
      .find((folder) => MARKS.some((mark) => hasManifest(folder, mark)))
  // In a script, in the Pages Router and in early versions of Next 15, nothing names a custom `distDir`.
  return (
    findIn(() => names) ?? findIn((root) => (nodeFs().existsSync(root) ? nodeFs().readdirSync(root) : []))
  )
}

/** Whether a build is under way that has not written its config yet. */
export function isAwaitingConfig(): boolean {
  const distDir = findDistDir()
  return distDir !== undefined && !hasManifest(distDir, ROUTES_MANIFEST)
}

/** Reads the config and the routes of the app in `dir`, as it was built. Without a build it gives `undefined`. */
export function readBuiltApp(dir?: string): BuiltApp | undefined {
  const distDir = findDistDir(dir)
  return distDir === undefined
    ? undefined
    : { ...(readCapture(distDir)?.table ?? readTable(distDir)), distDir }
}

export function readCapture(distDir: string): ServerFiles['sitemill'] {
  return readManifest<ServerFiles>(distDir, SERVER_FILES)?.sitemill
}

/** What the manifests say. They are whole where the build ran, but a host trims those of a function. */
export function readTable(distDir: string): AppTable {
  const manifest = readManifest<RoutesManifest>(distDir, ROUTES_MANIFEST) ?? NO_CONFIG_YET
  const { basePath, caseSensitive, i18n, redirects, headers, rewrites = [] } = manifest
  const slashRules = redirects.filter(({ internal }) => internal)
  const keysOf = (name: string): string[] => Object.keys(readManifest<object>(distDir, name) ?? {})
  return {
    basePath,
    caseSensitive,
    i18n,
    trailingSlash:
      slashRules.length === 0 ? undefined : slashRules.some(({ destination }) => destination?.endsWith('/')),
    isExport: readManifest<ServerFiles>(distDir, SERVER_FILES)?.config.output === 'export',
    redirects: redirects.filter(holdsForAll).map(({ regex }) => regex),
    robotsHeaders: headers
      .filter(holdsForAll)
      .flatMap(({ regex, headers: pairs = [] }) =>
        pairs
          .filter(({ key }) => key.toLowerCase() === 'x-robots-tag')
          .map(({ value }) => ({ regex, value })),
      ),
    rewrites: Object.values<ConfigRule | ConfigRule[]>(rewrites)
      .flat()
      // Next adds these for intercepting routes.
      .filter(({ has = [] }) => !has.some(({ key }) => key?.toLowerCase() === 'next-url'))
      .map(({ regex }) => regex),
    hasMiddleware: isDeveloping() ? hasMiddlewareFile() : hasMiddleware(distDir),
    appFiles: keysOf(APP_MANIFEST),
    pagesFiles: keysOf(PAGES_MANIFEST),
  }
}

function holdsForAll({ has, missing, internal }: ConfigRule): boolean {
  return !internal && !has?.length && !missing?.length
}

/** Middleware on the Edge runtime is in one manifest, and a proxy on Node in another. */
function hasMiddleware(distDir: string): boolean {
  const edge = readManifest<{ middleware?: object }>(distDir, 'server/middleware-manifest.json')
  const node = readManifest<{ functions?: object }>(distDir, 'server/functions-config-manifest.json')
  return Object.keys(edge?.middleware ?? {}).length > 0 || '/_middleware' in (node?.functions ?? {})
}

/** The manifests of `next dev` list no proxy, and middleware only once it has run. */
function hasMiddlewareFile(): boolean {
  const project = process.env.__NEXT_RELATIVE_PROJECT_DIR ?? '.'
  return ['.', 'src']
    .map((folder) => nodePath().resolve(project, folder))
    .filter(nodeFs().existsSync)
    .flatMap((folder) => nodeFs().readdirSync(folder))
    .some((name) => /^(?:proxy|middleware)\.(?:\w+\.)?[jt]s$/.test(name))
}
