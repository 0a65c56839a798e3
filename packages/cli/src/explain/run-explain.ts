import { describeValue } from '@sitemill/core/adapter'
import { explainUrl, fitSitemap, outlineOf, resolveUrl, type Trace } from '@sitemill/core/internal'
import { loadConfig } from '../config/load-config.ts'
import { findUnloadable } from '../config/unloadable-sources.ts'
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
  const sitemap = fitSitemap('explain', whole, { without: [...unloadable.keys()] })
  const site = outlineOf('explain', sitemap)
  const { protocol, host } = new URL(site.origin)
  const target = resolveUrl(url.split('/')[0] === host ? `${protocol}//${url}` : url, site)
  if (target === undefined)
    throw new UsageError(
      `${describeValue(url)} is neither a path nor an http(s) URL. Write it as /blog/hello.`,
    )
  const others = new NearMisses<Trace['events'][number]>(target.origin + target.path)
  const trace = await explainUrl(sitemap, target, {
    signal: terminal.signal,
    removed,
    onProgress: ({ source, urlCount }) =>
      terminal.progress(`Reading ${source}: ${plural(urlCount, 'URL')} so far`),
    onOther: (other, fate) => others.offer(other, fate),
    warn: (message) => terminal.warn(message),
  })
  const isUnjudged = [...unjudged].some((path) => spell(resolveUrl(path, site)?.path) === spell(target.path))
  const caveats = [
    ...Array.from(
      unloadable,
      ([name, cause]) => `Source "${name}" was not read, because its code loads only inside Next: ${cause}`,
    ),
    ...(isUnjudged && trace.listed ? [UNJUDGED] : []),
  ]
  const explanation = { ...trace, caveats, nearMisses: trace.events.length === 0 ? others.list() : [] }
  terminal.result(explanation, () =>
    describeExplanation(explanation, [...site.sources.keys()], terminal.colors),
  )
}
