import { SitemillError } from '@sitemill/core'
import { describeValue } from '@sitemill/core/adapter'
import {
  explainUrl,
  fitSitemap,
  outlineOf,
  resolveUrl,
  type Location,
  type Trace,
} from '@sitemill/core/internal'
import { loadConfig } from '../config/load-config.ts'
import { findBundlerCause, findUnloadable } from '../config/unloadable-sources.ts'
import { plural } from '../terminal/format.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { UsageError } from '../terminal/usage-error.ts'
import { describeExplanation } from './describe.ts'
import { NearMisses } from './near-misses.ts'

const UNJUDGED =
  'This page is rendered for each request, so the server asks its "modules", which only Next can load. ' +
  "The server leaves the page out if it redirects, is noindex, or has another page's canonical."

const spell = (path = ''): string => path.replace(/\/$/, '')

export async function runExplain(url: string, flags: { config?: string }, terminal: Terminal): Promise<void> {
  const { sitemap: whole, removed = [], unjudged = [] } = await loadConfig(flags.config, terminal)
  const unloadable = await findUnloadable(whole)
  const site = outlineOf('explain', whole)
  const { protocol, host } = new URL(site.origin)
  const target = resolveUrl(url.split('/')[0] === host ? `${protocol}//${url}` : url, site)
  if (target === undefined)
    throw new UsageError(
      `${describeValue(url)} is neither a path nor an http(s) URL. Write it as /blog/hello.`,
    )

  async function follow(url: Location): Promise<Trace & { nearMisses: Trace['events'] }> {
    const sitemap = fitSitemap('explain', whole, { without: [...unloadable.keys()] })
    const others = new NearMisses<Trace['events'][number]>(url.origin + url.path)
    try {
      const trace = await explainUrl(sitemap, url, {
        signal: terminal.signal,
        removed,
        onProgress: ({ source, urlCount }) =>
          terminal.progress(`Reading ${source}: ${plural(urlCount, 'URL')} so far`),
        onOther: (other, fate) => others.offer(other, fate),
        warn: (message) => terminal.warn(message),
      })
      return { ...trace, nearMisses: trace.events.length === 0 ? others.list() : [] }
    } catch (error) {
      if (!(error instanceof SitemillError) || error.source === undefined) throw error
      const cause = findBundlerCause(error.message)
      if (cause === undefined) throw error
      unloadable.set(error.source, cause)
      return follow(url)
    }
  }

  const trace = await follow(target)
  const isUnjudged = [...unjudged].some((path) => spell(resolveUrl(path, site)?.path) === spell(target.path))
  const caveats = [
    ...Array.from(
      unloadable,
      ([name, cause]) => `Source "${name}" was not read, because its code loads only inside Next: ${cause}`,
    ),
    ...(isUnjudged && trace.listed ? [UNJUDGED] : []),
  ]
  const explanation = { ...trace, caveats }
  const read = [...site.sources.keys()].filter((name) => !unloadable.has(name))
  terminal.result(explanation, () => describeExplanation(explanation, read, terminal.colors))
}
