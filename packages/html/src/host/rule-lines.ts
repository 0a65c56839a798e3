// The two text files that Netlify and Cloudflare both read, each in its own way.
import type { HeaderRule, Source } from './rules.ts'

/** The words of each rule in `_redirects`. */
export function readRedirectLines(text: string): string[][] {
  return linesOf(text).map((line) => line.replace(/\s#.*/, '').trim().split(/\s+/))
}

/** `_headers` has a path on a line of its own, and then its headers. `! Name` takes one away. */
export function readHeaderLines(text: string, toSource: (path: string) => Source | undefined): HeaderRule[] {
  const rules: HeaderRule[] = []
  let source: Source | undefined
  let block = new Map<string, HeaderRule>()
  for (const line of linesOf(text)) {
    if (/^(?:\/|https?:\/\/)/.test(line)) {
      source = toSource(line)
      block = new Map()
      continue
    }
    const [, detached, given, value] = /^(?:!\s*([\w-]+)|([\w-]+)\s*:\s*(.*))$/.exec(line) ?? []
    const name = (detached ?? given)?.toLowerCase()
    if (source === undefined || name === undefined) continue
    const earlier = block.get(name)
    if (earlier?.value !== undefined && value !== undefined) earlier.value += `, ${value}`
    else {
      const rule = { source, name, value }
      block.set(name, rule)
      rules.push(rule)
    }
  }
  return rules
}

function linesOf(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
}

/** The path of a rule's source. One with a scheme and a host is for this site only if they are the site's. */
export function pathOnSite(source: string, origin: string): string | undefined {
  if (source.startsWith('/')) return source
  const [, host, path] = /^(https?:\/\/[^/]+)(.*)/.exec(source) ?? []
  return host?.toLowerCase() === origin ? path || '/' : undefined
}
