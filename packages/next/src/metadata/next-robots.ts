import type { RobotsOptions, Sitemap } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { encodeRobots, outlineOf } from '@sitemill/core/internal'
import type { MetadataRoute } from 'next/types.js'
import { followNext } from '../served/follow-next.ts'
import { noteRobots } from '../served/robots-note.ts'
import { writesOtherDirectives } from './serializer.ts'

interface Rule {
  userAgent: string[]
  allow?: string[]
  disallow?: string[]
  crawlDelay?: number
  other?: Record<string, string[]>
}

const CALLER = 'nextRobots()'

/**
 * The default export of `app/robots.ts`. It points to the sitemap, and on a preview deployment of Vercel or
 * Netlify it blocks everything. `blockAll` overrides that either way.
 *
 * @example
 * export default nextRobots(sitemap, { rules: { disallow: '/account' } })
 */
export function nextRobots(sitemap: Sitemap, options: RobotsOptions = {}): () => MetadataRoute.Robots {
  const fitted = followNext(CALLER, sitemap)
  const { rules, blockAll } = checkOptions(CALLER, options, {
    rules: { is: ['object', 'array'] },
    blockAll: { is: 'boolean' },
  })
  // Next's serializer checks nothing, so the rules go through the core's, and a bad one fails here.
  const open = encodeRobots(fitted, { rules: allowShards(fitted, rules) })
  const blocked = encodeRobots(fitted, { blockAll: true })
  noteRobots(sitemap, fitted, rules)
  return () => toRobots(((blockAll ?? isPreview()) ? blocked : open).text)
}

/** `sitemapRoute` serves its shards behind a query. A crawler that may read the index must not be kept from them. */
function allowShards(sitemap: Sitemap, rules: RobotsOptions['rules'] = []): RobotsOptions['rules'] {
  const { name, rootUrl } = outlineOf(CALLER, sitemap)
  const root = new URL(rootUrl).pathname
  const shards = `${root}?file=${name}-`
  // Checked as they were given, before any is taken apart.
  encodeRobots(sitemap, { rules })
  return [rules].flat().map((rule) => {
    const { findDisallow } = encodeRobots(sitemap, { rules: { ...rule, userAgent: '*' } })
    const hidesShards =
      findDisallow?.(`${shards}pages-1.xml`) !== undefined && findDisallow(root) === undefined
    return hidesShards ? { ...rule, allow: [rule.allow ?? [], shards].flat() } : rule
  })
}

/** Only the host's own word counts. A missing or unknown value is production. */
function isPreview(): boolean {
  const { VERCEL_ENV, NETLIFY, CONTEXT } = process.env
  if (VERCEL_ENV) return VERCEL_ENV === 'preview'
  return NETLIFY === 'true' && (CONTEXT === 'deploy-preview' || CONTEXT === 'branch-deploy')
}

function toRobots(text: string): MetadataRoute.Robots {
  const groups = text.trim().split('\n\n')
  const sitemap = /^Sitemap: (.+)/.exec(groups.at(-1)!)?.[1]
  const rules = groups.filter((group) => group.startsWith('User-agent')).map(toRule)
  if (rules.some(({ other }) => other)) void warnIfOtherIsLost()
  return sitemap === undefined ? { rules } : { rules, sitemap }
}

async function warnIfOtherIsLost(): Promise<void> {
  // A Next that can't be asked may lose it too.
  if (await writesOtherDirectives().catch(() => false)) return
  console.warn(
    `sitemill: This version of Next may leave a rule's "other" out of robots.txt. Serve robotsTxt() from a route handler to keep it.`,
  )
}

function toRule(group: string): Rule {
  const rule: Rule = { userAgent: [] }
  for (const line of group.split('\n')) {
    const [, name = '', value = ''] = /^([^:]+): ?(.*)/.exec(line)!
    if (name === 'User-agent') rule.userAgent.push(value)
    else if (name === 'Allow') (rule.allow ??= []).push(value)
    else if (name === 'Disallow') (rule.disallow ??= []).push(value)
    else if (name === 'Crawl-delay') rule.crawlDelay = Number(value)
    else ((rule.other ??= {})[name] ??= []).push(value)
  }
  return rule
}
