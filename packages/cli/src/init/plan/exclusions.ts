import { escapeRegExp, Pattern } from '@sitemill/core/internal'
import type { Project } from '../project/detect.ts'
import { findPrivatePages, type PrivatePage } from '../project/private-pages.ts'
import { readCode, rewriteImports } from '../project/source-files.ts'

/** A rule for `exclude`, and why the pages that it covers belong in no sitemap. */
export interface Exclusion {
  rule: string
  reason: string
}

export interface Exclusions {
  rules: Exclusion[]
  /** Private pages that get no rule, since it could take a wanted URL along. */
  spared: Exclusion[]
  /** The routes that `rules` cover. */
  routes: string[]
}

/** Each private page gets a rule. If it has pages below it and those are all private, one rule covers the folder. */
export function planExclusions(project: Project): Exclusions {
  const found = findPrivatePages(project)
  const routes = project.pages.map(({ route }) => route)
  const open = routes.filter((route) => !found.some((page) => page.route === route))
  // An import of '@/lib/auth' names no page.
  const oldCode = project.oldSitemap ? rewriteImports(readCode(project.oldSitemap), () => '') : ''
  const spared = found.filter(({ route }) => namesRoute(oldCode, route) || matchesAny(route, open))
  const excluded = found.filter((page) => !spared.includes(page)).map(({ route }) => route)
  const folders = excluded.filter((route) => {
    const below = routes.filter((other) => isBelow(other, route))
    return below.length > 0 && below.every((other) => excluded.includes(other)) && !route.endsWith(']')
  })
  const toRule = ({ route, reason }: PrivatePage): Exclusion => ({
    rule: folders.includes(route) ? `${route}/**` : route,
    reason,
  })
  const tops = found.filter(
    ({ route }) => excluded.includes(route) && !folders.some((folder) => isBelow(route, folder)),
  )
  return { rules: tops.map(toRule), spared: spared.map(toRule), routes: excluded }
}

const isBelow = (route: string, folder: string): boolean => route.startsWith(`${folder}/`)

/** Whether a text in the code has the route's last fixed word, as `${base}/login` and `['about', 'login']` do. */
function namesRoute(code: string, route: string): boolean {
  const word = route.split('/').findLast((segment) => segment !== '' && !segment.startsWith('['))
  return word !== undefined && new RegExp(`["'\`/}]${escapeRegExp(word)}["'\`/]`).test(code)
}

/** As a rule, /[user] would match /about too. */
function matchesAny(route: string, others: readonly string[]): boolean {
  const pattern = Pattern.parse(route)
  return others.some((other) => pattern.match(other) !== undefined)
}
