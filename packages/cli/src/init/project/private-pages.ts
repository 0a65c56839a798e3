import { layoutsOf, withoutLocale, type Page } from './app-routes.ts'
import type { Project } from './detect.ts'
import { readRobots } from './robots.ts'
import { pathsIn, readCode } from './source-files.ts'

export interface PrivatePage {
  route: string
  /** Why it belongs in no sitemap. */
  reason: string
}

const PERSONAL =
  /^\/(?:(?:log|sign)-?(?:in|up|out)|(?:forgot|reset)-password|verify-email|dashboard|admin|account|cart|checkout|auth|protected)(?=\/|$)/
const PERSONAL_IF_FORM = /^\/(?:register|setup|settings|profile)$|\/(?:new|edit)$/
const EDITOR = /["'](?:next-sanity\/studio|@payloadcms\/next\/views|@keystatic\/next\/ui)/
const CHECKS_LOGIN = /auth|session|token|log-?in|sign-?in/i
const NAMED_PROTECTED =
  /\b\w*(?:protected|private)\w*(?:\s*:[^=\n]+)?\s*=\s*(?:\w+\()?(\[[^\]]*\]|["'`][^\n]*)/gi
const MATCHER = /\bmatcher\s*:\s*(\[[^\]]*\]|[^\n]*)/g
const REDIRECTS_IF =
  /\bif\s*\(([^{;]*?(?:startsWith|===)[^{;]*?)\)\s*\{?[^}]*?redirect\([^\n]*(?:log|sign)-?in/gi
const SENDS_TO_LOGIN = /\bif\s*\([^{;]*![\w(][^{;]*\)\s*\{?\s*(?:return\s+)?redirect\([^\n]*(?:log|sign)-?in/i
const NOINDEX =
  /export const metadata\b(?:(?!\n\S)[^])*?\brobots\s*:\s*(?:\{[^}]*\bindex\s*:\s*false|["']noindex)/

/**
 * The pages that a crawler can't or shouldn't index, as far as the code shows. A build tells this of a prerendered
 * page's own metadata, but nothing of a page that is rendered for each request, or of middleware.
 */
export function findPrivatePages({ pages, middleware, robots }: Project): PrivatePage[] {
  const isForbidden = readRobots(robots)
  const guarded = middleware === undefined ? [] : readProtected(readCode(middleware))

  function whyPrivate(page: Page): string | undefined {
    const path = withoutLocale(page.route)
    if (isForbidden(path) || isForbidden(page.route)) return `${robots} forbids it`
    if (guarded.some((folder) => `${path}/`.startsWith(`${folder}/`))) return `${middleware} asks for a login`
    if (isNoindex(page)) return 'it is marked noindex'
    if (innerCode(page).some(asksForLogin)) return 'it sends visitors to a login'
    const code = readCode(page.file)
    if (EDITOR.test(code)) return "it is a CMS's editor"
    const isPersonal = PERSONAL.test(path) || (PERSONAL_IF_FORM.test(path) && /<form\b/i.test(code))
    return isPersonal ? 'it looks like a login or a personal page' : undefined
  }

  return pages.flatMap((page) => {
    const reason = withoutLocale(page.route) === '/' ? undefined : whyPrivate(page)
    return reason === undefined ? [] : { route: page.route, reason }
  })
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

/** The code of a page and of its layouts. A root layout that keeps crawlers out belongs to a site that is not yet public. */
function innerCode({ file }: Page): string[] {
  return [file, ...layoutsOf(file).slice(0, -1)].map(readCode)
}

/** A public page may have an action that needs a login. */
function asksForLogin(code: string): boolean {
  return SENDS_TO_LOGIN.test(code) && !code.includes('use server')
}

/** The innermost file that sets `robots` decides. */
function isNoindex(page: Page): boolean {
  return NOINDEX.test(innerCode(page).find((code) => /\brobots\s*:/.test(code)) ?? '')
}
