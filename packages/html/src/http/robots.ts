import { decodeText } from '@sitemill/core/adapter'
import robotsParser from 'robots-parser'
import type { NoAnswer } from './fetcher.ts'
import type { SiteClient } from './site-client.ts'

/** What RFC 9309 asks a crawler to read, and to follow. */
const MAX_BYTES = 500 * 1024
const MAX_REDIRECTS = 5
const GROUP_LINE = /^\s*(?:user-agent|allow|disallow)\s*:/i
const FORBIDS_A_PATH = /^\s*disallow\s*:\s*[^\s#]/i
const ESCAPED_LETTER = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/gi

/** Says why a path is blocked, if it is. */
export type RobotsRules = (path: string) => string | undefined

export interface Robots {
  /** For the client's crawler. */
  findBlock: RobotsRules
  /** Empty where there is no file. */
  text: string
  problem?: {
    kind: 'unreachable' | 'not-read'
    message: string
    /** Where the server is in trouble. */
    answer?: NoAnswer | { status: number }
  }
}

const ALLOW_ALL: Robots = { findBlock: () => undefined, text: '' }

// The limit may be for this client alone, so it is no reason to call every page blocked.
const RATE_LIMITED =
  'The server answered 429 Too Many Requests, so its rules were not applied. ' +
  'If Google gets the same answer, it stops crawling the site.'

/** Reads robots.txt as RFC 9309 has it: a 4xx allows all, and a 5xx or no answer forbids all. */
export async function readRobots({ fetcher, address, server, crawler }: SiteClient): Promise<Robots> {
  const { origin } = new URL(server)
  let url = `${origin}/robots.txt`
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const answer = await fetcher.get(url, () => MAX_BYTES)
    if ('failure' in answer || answer.status >= 500) {
      const message = 'failure' in answer ? answer.failure : `The server answered ${answer.status}.`
      const findBlock: RobotsRules = () => 'A robots.txt that cannot be read blocks every page.'
      return { findBlock, text: '', problem: { kind: 'unreachable', message, answer } }
    }
    const { status, headers, body } = answer
    if (status === 429) return { ...ALLOW_ALL, problem: { kind: 'not-read', message: RATE_LIMITED, answer } }
    if (status < 300) {
      const text = decodeText(body)
      return { findBlock: parseRobots(text, address, crawler), text }
    }
    const location = status < 400 ? headers.location?.[0] : undefined
    const next = location === undefined ? null : URL.parse(location, url)
    if (next === null) break
    if (next.origin !== origin && next.origin !== new URL(address).origin) {
      const message = `It redirects to ${next.href}, so its rules were not applied.`
      return { ...ALLOW_ALL, problem: { kind: 'not-read', message } }
    }
    url = origin + next.pathname + next.search
  }
  return ALLOW_ALL
}

/** The rules take paths below `site`, which may have a base path. */
export function parseRobots(text: string, site: string, crawler: string): RobotsRules {
  const lines = text.split(/\r\n?|\n/)
  // Many files forbid nothing, and asking the library about each page takes time.
  if (!lines.some((line) => FORBIDS_A_PATH.test(line))) return ALLOW_ALL.findBlock
  // The library lets other lines end a group, and tells "%7E" from "~". The RFC does neither.
  const rules = lines.map((line) =>
    GROUP_LINE.test(line) ? line.replace(ESCAPED_LETTER, decodeURIComponent) : '',
  )
  // Its types describe a default export, but the module itself is the function.
  const robots = (robotsParser as unknown as typeof robotsParser.default)(
    `${site}/robots.txt`,
    rules.join('\n'),
  )
  return (path) => {
    if (robots.isAllowed(site + path, crawler)) return undefined
    const number = robots.getMatchingLineNumber(site + path, crawler)
    return `Line ${number} of robots.txt blocks it: ${lines[number - 1]!.trim().slice(0, 200)}`
  }
}
