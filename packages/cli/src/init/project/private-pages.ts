import { layoutsOf, withoutLocale, type Page } from './app-routes.ts'
import type { Project } from './detect.ts'
import { findRobots, pathsIn, readDisallowed } from './robots.ts'
import { readCode } from './source-files.ts'

/** A rule for `exclude`, and why the pages that it covers belong in no sitemap. */
export interface Exclusion {
  rule: string
  reason: string
}

/** Gives the folder or the route to leave out for a page, if any. */
type Test = (page: Page) => string | undefined

const PERSONAL =
  /^(?:\/auth)?\/(?:(?:log|sign)-?(?:in|up|out)|(?:forgot|reset)-password|verify-email|dashboard|admin|account|cart|checkout|auth)(?=\/|$)/
const PERSONAL_IF_FORM = /^\/(?:register|setup|settings|profile)$|\/(?:new|edit)$/
const EDITOR = /["'](?:next-sanity\/studio|@payloadcms\/next\/views|@keystatic\/next\/ui)/
const CHECKS_LOGIN = /auth|session|token|log-?in|sign-?in/i
const NAMED_PROTECTED =
  /\b\w*(?:protected|private)\w*(?:\s*:[^=\n]+)?\s*=\s*(?:\w+\()?(\[[^\]]*\]|["'`][^\n]*)/gi
const MATCHER = /\bmatcher\s*:\s*(\[[^\]]*\]|[^\n]*)/g
const REDIRECTS_IF =
  /\bif\s*\(([^{;]*?(?:startsWith|===)[^{;]*?)\)\s*\{?[^}]*?redirect\([^\n]*(?:log|sign)-?in/gi
const NOINDEX =
  /export const metadata\b(?:(?!\n\S)[^])*?\brobots\s*:\s*(?:\{[^}]*\bindex\s*:\s*false|["']noindex)/

/**
 * The pages that a crawler can't or shouldn't index, as far as the code shows. A build tells this of a prerendered
 * page's own metadata, but nothing of a page that is rendered for each request, or of middleware.
 */
export function findPrivatePages({ pages, root, middleware, oldSitemap }: Project): Exclusion[] {
  const robots = findRobots(root)
  const tests: [reason: string, test: Test][] = [
    [`${robots} forbids it`, robots ? forbiddenBy(readDisallowed(robots)) : () => undefined],
    [
      `${middleware} asks for a login`,
      middleware ? below(readProtected(readCode(middleware))) : () => undefined,
    ],
    ['it is marked noindex', (page) => (isNoindex(page) ? withoutLocale(page.route) : undefined)],
    [
      "it is a CMS's editor",
      ({ file, route }) => (EDITOR.test(readCode(file)) ? withoutLocale(route) : undefined),
    ],
    ['it looks like a login or a personal page', looksPersonal],
  ]
  // What the old sitemap names stays listed.
  const listed: string[] =
    oldSitemap === undefined ? [] : (readCode(oldSitemap).match(/(?:\/[\w-]+)+(?=\/?["'`])/g) ?? [])
  const found = new Map<string, string>()
  for (const page of pages) {
    const [rule, reason] = tests.map(([why, test]) => [test(page), why] as const).find(([one]) => one) ?? []
    if (rule === undefined || listed.includes(withoutLocale(page.route))) continue
    const locale = page.route.slice(0, -withoutLocale(page.route).length)
    if (!found.has(locale + rule)) found.set(locale + rule, reason!)
  }
  return Array.from(found, ([rule, reason]) => ({ rule, reason }))
}

function below(folders: readonly string[]): Test {
  return ({ route }) => {
    const folder = folders.find((one) => `${withoutLocale(route)}/`.startsWith(`${one}/`))
    return folder && `${folder}/**`
  }
}

/** A rule that ends in a slash leaves the folder's own page open. */
function forbiddenBy(rules: readonly string[]): Test {
  const starts = rules.map((rule) => rule.replace(/\*$/, ''))
  return (page) => {
    const route = withoutLocale(page.route)
    const start = starts.find((one) => route.startsWith(one) || `${route}$` === one)
    if (start === undefined) return undefined
    return start.endsWith('/') ? `${start}*/**` : (below([start])(page) ?? route)
  }
}

/** The folders that middleware keeps behind a login. */
function readProtected(code: string): string[] {
  if (!CHECKS_LOGIN.test(code)) return []
  const find = (rule: RegExp): string[] => Array.from(code.matchAll(rule), (match) => match[1]!)
  const conditions = find(REDIRECTS_IF).map((test) => test.replace(/![\w.]+\([^)]*\)?|!==\s*\S+/g, ''))
  const named = [...find(NAMED_PROTECTED), ...conditions]
  // Where the code picks no paths, it holds for all that its matcher takes.
  return (named.length > 0 || /pathname/.test(code) ? named : find(MATCHER))
    .flatMap(pathsIn)
    .flatMap((path) => /^((?:\/[\w-]+)+)(?:\/?\(\.\*\)|\/:\w+[*+]|\/\*+|\/)?$/.exec(path)?.[1] ?? [])
}

/** The innermost file that sets `robots` decides. */
function isNoindex({ file, route }: Page): boolean {
  // A root layout that is noindex belongs to a site that is not yet public.
  const own = [file, ...layoutsOf(file).slice(0, -1)].map(readCode).find((code) => /\brobots\s*:/.test(code))
  return withoutLocale(route) !== '/' && own !== undefined && NOINDEX.test(own)
}

function looksPersonal({ route, file }: Page): string | undefined {
  const path = withoutLocale(route)
  const folder = PERSONAL.exec(path)?.[0]
  if (folder !== undefined) return `${folder}/**`
  return PERSONAL_IF_FORM.test(path) && /<form\b/i.test(readCode(file)) ? path : undefined
}
