import { layoutsOf } from './app-routes.ts'
import type { Project } from './detect.ts'
import { findModule, readCode, withImports } from './source-files.ts'

/** Where the project keeps its own address. */
export interface SiteClues {
  variable: string | undefined
  url: string | undefined
}

const VARIABLE =
  /(?<=\b[eE]nv\.)(?:(?:NEXT_PUBLIC_)?(?:SITE|APP|BASE|SERVER|WEBSITE)_URL|NEXT_PUBLIC_URL|(?:NEXT_PUBLIC_)?VERCEL_PROJECT_PRODUCTION_URL)\b/
const NAMED_URL =
  /\b(?:site_?(?:url|domain)|base_?url|metadataBase)\b[^\n"'`]*?["'`](https:\/\/[\w.-]+(?:\/[\w/-]*)?)["'`]/i
const SITEMAP_URL = /(https:\/\/[\w.-]+(?:\/[\w/-]+)?)\/sitemap\.xml/
const FIRST_ENTRY = /\burl:\s*["'`](https:\/\/[\w.-]+)/
/** A client's base URL is its service's address. */
const CLIENT = /\bfetch\(|\baxios\b|createClient\(/

/** Looks in the files that must know the address: the old sitemap, the robots rules, the root layout, and what they import. */
export function findSite({ oldSitemap, robots, pages }: Project): SiteClues {
  const home = pages.flatMap(({ file }) => layoutsOf(file).at(-1) ?? []).slice(0, 1)
  const knowing = [robots, oldSitemap, findModule('next-sitemap.config'), ...home].filter(
    (file) => file !== undefined,
  )
  const texts = withImports(knowing, 2)
    .map(readCode)
    .filter((text, at) => at < knowing.length || !CLIENT.test(text))
  const first = (rule: RegExp, group: number, within = texts): string | undefined =>
    within.map((text) => rule.exec(text)?.[group]).find(Boolean)
  const own = texts.slice(0, knowing.length)
  const url =
    first(SITEMAP_URL, 1, own) ??
    first(NAMED_URL, 1) ??
    (oldSitemap && FIRST_ENTRY.exec(readCode(oldSitemap))?.[1])
  return { variable: first(VARIABLE, 0), url: url?.replace(/\/$/, '') }
}
