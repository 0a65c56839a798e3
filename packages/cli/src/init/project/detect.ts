import { existsSync, readdirSync } from 'node:fs'
import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import { findFileAt, findPages, findSideSitemaps, type Page } from './app-routes.ts'
import { findModule, isFile, listSourceFiles, readCode, readText } from './source-files.ts'
import { findVariables } from './variables.ts'

export type Router = 'app' | 'pages' | 'none'

/** What the working folder holds. */
export interface Project {
  isNext: boolean
  /** `none` for a static export too, which has no server. */
  router: Router
  /** Where `app` and `pages` are: empty, or `src/`. */
  root: string
  isTypeScript: boolean
  packages: ReadonlySet<string>
  /** The project's own code, without its tests. It is read in a Next.js app only. */
  files: readonly string[]
  pages: readonly Page[]
  /** The names of the environment variables that it sets or reads. */
  variables: readonly string[]
  /** The module that exports next-intl's `routing`. */
  intlRouting: string | undefined
  /** Its hand-written `sitemap.ts`. */
  oldSitemap: string | undefined
  sideSitemaps: readonly Page[]
  middleware: string | undefined
  /** Its robots.txt, or the code that makes it. */
  robots: string | undefined
  /** next.config asks for a static export in some builds only. */
  mayExport: boolean
}

const NOT_APP_CODE = /\.(?:d|test|spec)\.\w+$/

export function detectProject(): Project {
  const packages = readDependencies()
  const nextConfig = findModule('next.config')
  const isNext = packages.has('next') || nextConfig !== undefined
  // Next ignores `src` when either folder stands at the top.
  const root = ['', 'src/'].find((folder) => existsSync(`${folder}app`) || existsSync(`${folder}pages`)) ?? ''
  const config = nextConfig === undefined ? '' : readCode(nextConfig)
  const isExport = /^(?:(?!\/\/).)*\boutput["']?\s*:\s*["']export["']/m.test(config)
  const served = existsSync(`${root}pages`) && !existsSync(`${root}app`) ? 'pages' : 'app'
  const files = isNext ? listSourceFiles().filter((file) => !NOT_APP_CODE.test(file)) : []
  return {
    isNext,
    router: isNext && !isExport ? served : 'none',
    root,
    isTypeScript: existsSync('tsconfig.json'),
    packages,
    files,
    pages: findPages(files, root),
    variables: findVariables(files),
    intlRouting: packages.has('next-intl') ? findIntlRouting(files) : undefined,
    oldSitemap: files.find(
      (file) =>
        new RegExp(String.raw`^${root}app/(?:\([^/]+\)/)*sitemap\.[jt]sx?$`).test(file) &&
        !readCode(file).includes('sitemill'),
    ),
    sideSitemaps: findSideSitemaps(files, root),
    middleware: findModule(`${root}proxy`) ?? findModule(`${root}middleware`),
    robots:
      ['public/robots.txt'].find(isFile) ??
      findModule(`${root}app/robots`) ??
      findFileAt('robots.txt', files, root),
    mayExport: !isExport && /["']export["']/.test(config),
  }
}

function findIntlRouting(files: readonly string[]): string | undefined {
  return files.find(
    (file) =>
      /(?:i18n|intl|routing|navigation).*\.[jt]s$/i.test(file) &&
      /export\s+const\s+routing\b/.test(readCode(file)),
  )
}

/** The Next.js apps one or two folders down, as in a monorepo. */
export function findAppsBelow(): string[] {
  const foldersIn = (parent: string): string[] =>
    readdirSync(parent || '.', { withFileTypes: true })
      .filter((child) => child.isDirectory() && !/^\.|^node_modules$/.test(child.name))
      .map(({ name }) => `${parent}${name}/`)
  const isWorkspace = ['pnpm-workspace.yaml', 'turbo.json', 'nx.json', 'lerna.json'].some(existsSync)
  if (!isWorkspace && !(existsSync('package.json') && /"workspaces"\s*:/.test(readText('package.json'))))
    return []
  const dependsOnNext = (folder: string): boolean =>
    existsSync(`${folder}package.json`) && /"next"\s*:/.test(readText(`${folder}package.json`))
  const hasRoutes = (folder: string): boolean =>
    ['app', 'pages', 'src/app', 'src/pages'].some((name) => existsSync(folder + name))
  return foldersIn('')
    .flatMap((folder) => [folder, ...foldersIn(folder)])
    .filter(
      (folder) =>
        findModule(`${folder}next.config`) !== undefined || (dependsOnNext(folder) && hasRoutes(folder)),
    )
    .map((folder) => folder.slice(0, -1))
    .sort()
}

function readDependencies(): Set<string> {
  if (!existsSync('package.json')) return new Set()
  try {
    const { dependencies, devDependencies } = JSON.parse(readText('package.json'))
    return new Set(Object.keys({ ...dependencies, ...devDependencies }))
  } catch (cause) {
    throw new SitemillError(
      'INVALID_CONFIG',
      `Could not read package.json: ${describeError(cause)}. Correct it first.`,
      { cause },
    )
  }
}
