import { SitemillError } from '@sitemill/core'
import { createHttp, type Reply } from '@sitemill/core/adapter'
import type { Reading } from './options.ts'
import { isPackedCopy } from './packed-copy.ts'
import { readRobotsFile } from './robots-file.ts'
import type { SitemapRef, Target } from './target.ts'

/** Adds the server's robots.txt, if it gives one. For a site's root URL, that adds the sitemaps that it names. */
export async function withLiveRobots(
  target: Target,
  url: URL,
  { headers, timeout, signal }: Reading,
): Promise<Target> {
  let status: number | undefined
  function explain(reply: Reply): string {
    status = reply.status
    return `The server answered ${status}.`
  }
  const http = createHttp({ name: url.host, origin: url, headers, explain }, { timeout, retries: 0 })
  const address = new URL('/robots.txt', url)
  const isSite = url.pathname + url.search === '/'
  const robots = await orFailure(async () =>
    readRobotsFile(address.href, (await http.stream(address, { signal })).body),
  )
  if (robots instanceof SitemillError) {
    // A CDN's sitemap is named in the site's own robots.txt, which is out of reach.
    const isNamed = target.origin !== url.origin
    const isAbsent = status !== undefined && status < 500 && status !== 429
    const roots = target.roots.map((root) => ({ ...root, isNamed }))
    return { ...target, roots, isSite, ...(!isAbsent && { robotsFailure: robots.message }) }
  }

  const given = target.roots[0]!
  const find = await target.finderFor(given, [])
  const named = new Map<string, SitemapRef>()
  for (const line of robots.sitemaps) {
    const file = line.location && find(line.location)
    if (file === undefined || 'reason' in file) continue
    line.isFound = true
    named.set(file.name, { ...file, isNamed: true })
  }
  const root = named.get(given.name) ?? given
  if (!isSite) return { ...target, roots: [root], robots }

  // "/sitemap.xml" is only a guess, and many sites lack it, or redirect it to the one that robots.txt names.
  async function isOwnFile(): Promise<boolean> {
    const reply = await orFailure(() =>
      http.stream(new URL(root.name), { signal, method: 'HEAD', accept: [404, 410] }),
    )
    return reply instanceof SitemillError || (reply.status < 300 && !named.has(reply.url.href))
  }
  const isKept = named.size === 0 || named.has(root.name) || (await isOwnFile())
  const all = isKept ? new Map([[root.name, root], ...named]) : named
  const roots = [...all.values()].filter(({ name }) => !isPackedCopy(name, all))
  return { ...target, roots, robots, isSite }
}

async function orFailure<Result>(ask: () => Promise<Result>): Promise<Result | SitemillError> {
  try {
    return await ask()
  } catch (error) {
    if (error instanceof SitemillError) return error
    throw error
  }
}
