import { parseHreflang } from '@sitemill/core/adapter'
import { isSamePage } from '../site/site.ts'

/** Whether a file of this name is under `dir`. */
type Has = (file: string) => boolean

const ERROR_PAGE =
  /^(?<folder>.*\/)?(?<name>40[134]|410|50[0234x]|200|_not-found)(?<rest>(?:\/index)?\.html?)$/s
/** What search engines and Pinterest have a site's owner upload. */
const OWNER_PROOF =
  /^(?:(?:google|yandex_|naver)[\da-f]{16,}|baidu_verify_[\w-]+|pinterest-[\da-f]{5})\.html$/
/** What React Router, TanStack Start, Angular and Gatsby write for the paths that have no file. It may show a spinner. */
const FALLBACK =
  /(?:^|\/)(?:__spa-fallback|_shell|index\.csr|offline-plugin-app-shell-fallback\/index)\.html$/

/** `a/index.html` is `/a/`, and `a.html` is `/a.html`. */
export function toPath(file: string): string {
  return `/${encodeURI(file.toWellFormed())}`
    .replace(/[?#]/g, encodeURIComponent)
    .replace(/\/index\.html?$/, '/')
}

/** The path that a page is listed as: its canonical, where that only spells the same file otherwise. */
export function choosePath(file: string, path: string, canonical: string | undefined, has: Has): string {
  if (canonical === undefined || !isSamePage(canonical, path)) return path
  // With both a.html and a/index.html, each has its own address.
  const twin = file.endsWith('/index.html')
    ? file.replace(/\/index\.html$/, '.html')
    : file.replace(/\.html?$/i, '/index.html')
  return toPath(twin) === canonical && has(twin) ? path : canonical
}

/** Why a file is no page of the site, where its name tells. */
export function judgeName(file: string, has: Has): 'not-found' | 'hidden' | 'empty' | undefined {
  if (OWNER_PROOF.test(file)) return 'hidden'
  if (FALLBACK.test(file)) return 'empty'
  const { folder = '', name, rest } = ERROR_PAGE.exec(file)?.groups ?? {}
  if (name === undefined) return undefined
  if (file === '404.html') return 'not-found'
  // Hosts look for these at the root and in a language's folder, and some for a 404.html in any folder.
  const isInPlace =
    folder === '' || parseHreflang(folder.slice(0, -1)) !== undefined || name + rest === '404.html'
  // A page that is numbered like its neighbours, as in /posts/404.html, is one of a series.
  const isInSeries = [-5, 5].some((step) => has(`${folder}${Number(name) + step}${rest}`))
  return isInPlace && !isInSeries ? 'not-found' : undefined
}
