// https://docs.netlify.com/manage/routing/redirects/redirect-options/ and /manage/routing/headers/
import { recordOf, recordsOf, type BuildFiles, type Config } from './build-files.ts'
import { pathOnSite, readHeaderLines, readRedirectLines } from './rule-lines.ts'
import {
  compileSplats,
  toSource,
  type HeaderRule,
  type HostRules,
  type Redirect,
  type Source,
} from './rules.ts'

interface Written {
  from: string
  to: string
  status: number
  isForced: boolean
  /** The names of its conditions, and of the query parameters that it needs. */
  conditions: string[]
}

export function findNetlifyConfig(files: BuildFiles): Promise<Config | undefined> {
  return files.config(['netlify.toml'], ({ build }) => {
    const { base, publish } = recordOf(build)
    return publish === undefined ? [] : [base, publish]
  })
}

/** Only Netlify knows a rule such as `/old /new 301!`. */
export function hasForcedRule(files: BuildFiles): boolean {
  return /^[^#\n]*\s\d{3}!/m.test(files.text('_redirects'))
}

export function readNetlify(files: BuildFiles, config: Config, origin: string): HostRules {
  const written = [
    ...readRedirectLines(files.text('_redirects')).flatMap(fromLine),
    ...recordsOf(config.redirects).flatMap(fromTable),
  ]
  const sourceOf = (text: string): Source | undefined => toNetlifySource(text, origin)
  const { html } = recordOf(recordOf(config.build).processing)
  return {
    cleanUrls: recordOf(html).pretty_urls === true ? 'preferred' : undefined,
    redirects: written.flatMap((rule) => toRedirect(rule, sourceOf(rule.from))),
    headers: [
      ...readHeaderLines(files.text('_headers'), sourceOf),
      ...recordsOf(config.headers).flatMap((table) => toHeaders(table, sourceOf(String(table.for)))),
    ],
  }
}

/** A line is `from [name=value…] to [status[!]] [Name=value…]`. */
function fromLine([from = '', ...words]: string[]): Written[] {
  // A rule for a role may leave out where it leads.
  if (words[0] === '200!') words.unshift(from)
  const toAt = words.findIndex((word) => /^(?:\/|https?:)/.test(word))
  const [to, status = '301', ...conditions] = words.slice(toAt)
  if (toAt === -1 || to === undefined || !/^\d{3}!?$/.test(status)) return []
  return [
    {
      from,
      to,
      status: Number.parseInt(status),
      isForced: status.endsWith('!'),
      conditions: [...words.slice(0, toAt), ...conditions].map((pair) => pair.split('=')[0]!),
    },
  ]
}

function fromTable({ from, to, status = 301, force, query, conditions }: Config): Written[] {
  if (typeof from !== 'string' || typeof to !== 'string') return []
  const names = [...Object.keys(recordOf(query)), ...Object.keys(recordOf(conditions))]
  return [{ from, to, status: Number(status), isForced: force === true, conditions: names }]
}

function toRedirect({ to, status, isForced, conditions }: Written, source: Source | undefined): Redirect[] {
  if (source === undefined) return []
  // A file wins over a rule that is not forced.
  const answer = isForced ? status : 200
  if (conditions.length === 0) return [{ source, to, status: answer }]
  // A page that is kept for a role is refused to all others.
  if (isForced && status === 200 && conditions.some((name) => /^role$/i.test(name)))
    return [{ source, to, status: 401 }]
  // A crawler sends no query or cookie, so it never meets such conditions. It may meet one on the country or the
  // language. Since that is not sure, such a rule counts only if it leaves the page listed.
  const mayBeMet = conditions.every((name) => /^(?:country|language)$/i.test(name))
  return mayBeMet && answer === 200 ? [{ source, to, status: 200 }] : []
}

function toHeaders({ values }: Config, source: Source | undefined): HeaderRule[] {
  if (source === undefined) return []
  return Object.entries(recordOf(values)).map(([name, value]) => ({
    source,
    name: name.toLowerCase(),
    value: [value].flat().join(', '),
  }))
}

/** A placeholder is a whole segment. A slash at the end makes no difference, so `/a/*` is also for `/a`. */
function toNetlifySource(text: string, origin: string): Source | undefined {
  const path = pathOnSite(text, origin)?.replace(/(\/:\w+)[^/]*/g, '$1')
  if (path === undefined || /[^/]:/.test(path)) return undefined
  return toSource(path, () => {
    const match = compileSplats(path.replace(/\/$/, ''), '/?')
    return (asked) => match(asked) ?? (path.endsWith('/*') ? match(`${asked}/`) : undefined)
  })
}
