import { parseRobots } from '@sitemill/html/internal/crawl'
import { pathsIn, readCode, withImports } from './source-files.ts'

/** Previews forbid the whole site. */
const FORBIDS_ALL = /^\s*disallow:\s*\/\*?\s*$/gim

export function namesSitemap(file: string): boolean {
  return /^(?!\s*#).*(?:sitemap|nextRobots)/im.test(readCode(file))
}

/** Gives the test of whether the rules forbid a path to search engines, as far as they are written out. */
export function readRobots(file: string | undefined): (path: string) => boolean {
  if (file === undefined) return () => false
  const code = readCode(file)
  const text = /user-agent:/i.test(code) ? code.replace(/\\n|["'`]/g, '\n') : toRobotsText(file)
  const findBlock = parseRobots(text.replace(FORBIDS_ALL, 'Disallow:'), 'https://site.invalid', 'googlebot')
  return (path) => findBlock(path) !== undefined
}

/** The rules of a `robots.ts` that hold for every crawler. A list may be a constant, there or in a file that it imports. */
function toRobotsText(file: string): string {
  const nearby = withImports([file]).map(readCode).join('\n')
  const listNamed = (name: string): string =>
    new RegExp(String.raw`\bconst ${name}\b[^=]*=\s*(\[[^\]]*\])`).exec(nearby)?.[1] ?? ''
  const lines = (readCode(file).match(/\{[^{}]*\bdisallow\b[^{}]*/g) ?? [])
    .filter((rule) => !rule.includes('userAgent') || /userAgent\W+\*["']/.test(rule))
    .flatMap((rule) => [...rule.matchAll(/\b((?:dis)?allow)\b(?:\s*:\s*(\[[^\]]*\]|[^,]*))?/g)])
    .flatMap(([, directive, value = directive!]) =>
      [value, ...(value.match(/(?<![/\w-])\w+/g) ?? []).map(listNamed)]
        .flatMap(pathsIn)
        .map((path) => `${directive}: ${path}`),
    )
  return ['User-agent: *', ...lines].join('\n')
}
