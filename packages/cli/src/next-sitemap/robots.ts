import type { Report } from '@sitemill/core'
import { describeValue, optionError } from '@sitemill/core/adapter'
import type { Config, Policy } from './config.ts'

const CALLER = 'robotsTxtOptions'

/**
 * Checks the policies now, and later gives robots.txt for a build's files. The text is next-sitemap's to
 * the byte, since configs rewrite it by search and replace in `transformRobotsTxt`.
 */
export function prepareRobots(config: Config, folder: string): (report: Report) => Promise<string> {
  const { policies, additionalSitemaps, includeNonIndexSitemaps, transformRobotsTxt } =
    config.robotsTxtOptions
  const blocks = [...policies.map(toBlock), ['# Host', `Host: ${config.siteUrl}`]]
  // This throws for a line break, before anything is built.
  joinBlocks([...blocks, additionalSitemaps])
  return async ({ files }) => {
    const indexes = files.filter(({ urlCount }) => urlCount === 0)
    const shards =
      indexes.length === 0 || includeNonIndexSitemaps ? files.filter(({ urlCount }) => urlCount > 0) : []
    const own = [...indexes, ...shards].map(({ name }) => `${folder}/${name}`)
    const urls = [...new Set([...own, ...additionalSitemaps])]
    const text = joinBlocks([...blocks, ['# Sitemaps', ...urls.map((url) => `Sitemap: ${url}`)]])
    if (!transformRobotsTxt) return text
    const robotsTxtOptions = { ...config.robotsTxtOptions, additionalSitemaps: urls }
    const result: unknown = await transformRobotsTxt({ ...config, robotsTxtOptions }, text)
    if (typeof result === 'string') return result
    throw optionError(CALLER, `"transformRobotsTxt" must return the text, not ${describeValue(result)}.`)
  }
}

function toBlock({ userAgent, allow, disallow, crawlDelay }: Policy): string[] {
  if (!userAgent) throw optionError(CALLER, `each of "policies" needs a userAgent, such as '*'.`)
  const lines = (name: string, values: Policy['allow']): string[] =>
    [values ?? []].flat().map((value) => `${name}: ${value}`)
  return [
    `# ${userAgent}`,
    ...lines('User-agent', userAgent),
    ...lines('Allow', allow),
    ...lines('Disallow', disallow),
    ...(crawlDelay ? [`Crawl-delay: ${crawlDelay}`] : []),
  ]
}

function joinBlocks(blocks: readonly string[][]): string {
  const broken = blocks.flat().find((line) => /[\r\n]/.test(line))
  if (broken !== undefined)
    throw optionError(
      CALLER,
      `${describeValue(broken)} has a line break. Use transformRobotsTxt to add lines.`,
    )
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n')
}
