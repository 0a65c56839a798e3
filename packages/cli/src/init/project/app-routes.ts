import { posix } from 'node:path'
import { findModule, isFile, readCode } from './source-files.ts'

export interface Page {
  /** Such as `/blog/[slug]`. */
  route: string
  file: string
}

const LOCALE_SEGMENT = /^\/\[(?:locale|lang|language|lng)\](?=\/|$)/i

/** The pages in `app` and `pages`. Before a build, only the files tell. */
export function findPages(files: readonly string[], root: string): Page[] {
  const below = (folder: string): Page[] =>
    files
      .filter((file) => file.startsWith(`${root}${folder}/`))
      .map((file) => ({ file, route: file.slice(root.length + folder.length) }))
  const inApp = below('app')
    .filter(({ route }) => /\/page\.\w+$/.test(route) && !/\/(?:_|\(\.)/.test(route))
    .map(({ file, route }) => ({
      file,
      route: route.replace(/\/page\.\w+$|\/(?:\([^/]*\)|@[^/]*)(?=\/)/g, ''),
    }))
  const inPages = below('pages')
    .filter(({ route }) => !/^\/(?:api\/|_)/.test(route))
    .map(({ file, route }) => ({ file, route: route.replace(/(?:\/index)?\.\w+$/, '') }))
  // Where a slot and a page share a route, the page speaks for it.
  const all = [...inApp, ...inPages].sort(
    (a, b) => Number(b.file.includes('/@')) - Number(a.file.includes('/@')),
  )
  const byRoute = new Map(all.map(({ file, route }) => [route || '/', file]))
  return Array.from(byRoute, ([route, file]) => ({ route, file })).sort((a, b) =>
    a.route < b.route ? -1 : 1,
  )
}

/** A page's layouts, the innermost first. */
export function layoutsOf(file: string): string[] {
  const folder = posix.dirname(file)
  return folder === '.' ? [] : [findModule(`${folder}/layout`) ?? [], layoutsOf(folder)].flat()
}

export function withoutLocale(route: string): string {
  return route.replace(LOCALE_SEGMENT, '') || '/'
}

/** Whether a route takes a value other than the language. */
export function takesValue(route: string): boolean {
  return withoutLocale(route).includes('[')
}

/** The first segment, such as `[locale]`, if the app has one for the language. */
export function findLocaleSegment(routes: readonly string[]): string | undefined {
  return routes.map((route) => LOCALE_SEGMENT.exec(route)?.[0].slice(1)).find(Boolean)
}

/** The file that answers a path such as `robots.txt` at the site's root: a route of either router, or a plain file in `app`. */
export function findFileAt(name: string, files: readonly string[], root: string): string | undefined {
  const stems = [`${root}app/${name}/route`, `${root}pages/${name}`, `${root}pages/${name}/index`]
  const route = files.find((file) => stems.includes(file.replace(/\/\([^/]*\)(?=\/)|\.\w+$/g, '')))
  return route ?? [`${root}app/${name}`].find(isFile)
}

/** The App Router's routes that serve a list of pages beside /sitemap.xml, such as /posts-sitemap.xml. An index is none. */
export function findSideSitemaps(files: readonly string[], root: string): Page[] {
  const sideSitemap = new RegExp(String.raw`^${root}app(/[\w/-]*sitemap[\w/-]*\.xml)/route\.\w+$`)
  return files
    .map((file) => ({ file, route: sideSitemap.exec(file.replace(/\/\([^/]*\)/g, ''))?.[1] ?? '' }))
    .filter(({ route }) => route !== '' && route !== '/sitemap.xml')
    .filter(({ file }) => !/sitemill|sitemapindex/i.test(readCode(file)))
}
