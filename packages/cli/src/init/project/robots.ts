import { findModule, isFile, readCode } from './source-files.ts'

/** The site's own robots.txt, or the code that makes it. */
export function findRobots(root: string): string | undefined {
  const made = [`${root}app/robots`, `${root}app/robots.txt/route`, `${root}pages/robots.txt`]
  return ['public/robots.txt', `${root}app/robots.txt`].find(isFile) ?? made.map(findModule).find(Boolean)
}

export function namesSitemap(file: string): boolean {
  return /^(?!\s*#).*(?:sitemap|nextRobots)/im.test(readCode(file))
}

/** The rules that forbid a part of the site to every crawler, as far as they are written out. */
export function readDisallowed(file: string): string[] {
  const text = readCode(file).replace(/^\s*#.*/gm, '')
  const rules = /^\s*user-agent:/im.test(text) ? rulesOfText(text) : rulesOfCode(text)
  // The whole site is forbidden on previews.
  return [...new Set(rules)].filter((rule) => !/^\/\*?$/.test(rule))
}

function rulesOfText(text: string): string[] {
  return (text.match(/(?:^\s*user-agent:.*\s*)+(?:^(?!\s*user-agent:).*\s*)*/gim) ?? [])
    .filter((group) => /user-agent:\s*\*/i.test(group))
    .flatMap((group) => group.match(/(?<=^\s*disallow:[ \t]*)\/[^\s#]*/gim) ?? [])
}

function rulesOfCode(code: string): string[] {
  return (code.match(/\{[^{}]*\bdisallow\b[^{}]*/g) ?? [])
    .filter((rule) => !rule.includes('userAgent') || /userAgent\W+\*["']/.test(rule))
    .flatMap((rule) => pathsIn(/\bdisallow\s*:\s*(\[[^\]]*\]|[^,]*)/.exec(rule)?.[1] ?? ''))
}

/** The texts in a piece of code that start with a slash. */
export function pathsIn(code: string): string[] {
  return Array.from(code.matchAll(/(["'`])(\/[^"'`\s]*)\1/g), (match) => match[2]!)
}
