import { isUnder, type Site } from '../url/site.ts'
import { compileGlob } from '../url/glob.ts'
import { isPlainPath, parseRule } from './text-rules.ts'

/** `{id}`, `${id}`, `{/:id}`, `<int:id>`, `$id` and `:id(\d+)`. */
const FOREIGN_PARAMETER = /\{\/?[:*]?\w+\}|<[\w:]+>|\/\$[a-z]\w*(?:\/|$)|\/:\w+\(/
const UNCLOSED = /(?<!\\)\[[^\]]*$/

/** Why a rule matches no URL of the site, and what to write, or `undefined` if it may match. */
export function whyNoMatch(rule: string | RegExp, site: Site): string | undefined {
  const host = site.origin.slice(site.origin.indexOf('//') + 2)
  if (rule instanceof RegExp) {
    const text = rule.source.replaceAll('\\', '')
    const seesWholeUrl =
      /^\^(?:\w\w|\\\/\\\/)/.test(rule.source) || text.startsWith(`${host}/`) || text.includes(`://${host}/`)
    return seesWholeUrl && !text.includes('|')
      ? 'A RegExp sees the path alone, from its first slash: /^\\/admin/.'
      : undefined
  }
  const { path } = parseRule(rule, site)!
  if (rule !== rule.trim()) return 'Take out the space around it.'
  if (path.includes('#')) return 'A listed URL has no "#".'
  if (/^\/\^|\$$|\/\.[*+]$/.test(path) && !path.endsWith('/**/.*'))
    return "Text is a glob, such as '/admin/**'. Write a RegExp without quotes."
  if (/\?.*=/.test(path) && /\*|^[^?]*\/[[:]/.test(path))
    return 'A glob does not see the query. Use a RegExp: /[?&]page=/.'
  if (/,\s*\//.test(path) && !path.includes('{')) return 'Give each rule as an item of its own.'
  if (/\(\.[*+]\)$/.test(path)) return "Write '/admin/**' for a folder and all below it."
  if (FOREIGN_PARAMETER.test(path)) return "Write a route's parameter as [id] or :id."
  if (/\\(?![dw]\b)\w/.test(path)) return 'Write "/" between folders.'
  if (/\/(?:page|route)\.[jt]sx?$/.test(path)) return "Give the page's path, and not its file."
  const hosts = [`/${host}`, `/www.${host}`, `/${host.replace(/^www\./, '')}`]
  if (hosts.some((one) => isUnder(path, one)) || path.startsWith('//'))
    return "Give the path alone, such as '/admin/**'."
  if (site.basePath !== '' && rule.startsWith('/') && isUnder(path, site.basePath)) {
    const meant = site.origin + site.basePath + path
    return `Rules see the path below ${site.basePath}, so leave that out. If you do mean ${meant}, write that.`
  }
  const isReadable = isPlainPath(path) || (compileGlob(path) !== undefined && !UNCLOSED.test(path))
  return isReadable ? undefined : 'Check its brackets, or write a RegExp.'
}
