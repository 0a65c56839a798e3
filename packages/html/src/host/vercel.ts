// https://vercel.com/docs/project-configuration/vercel-json
import { describeValue } from '@sitemill/core/adapter'
import type { Key } from 'path-to-regexp'
import { recordsOf, type BuildFiles, type Config } from './build-files.ts'
import { toMatch, toSource, type HostRules, type Source } from './rules.ts'

/** As Vercel's own router calls the same library. */
const PATTERN_OPTIONS = { strict: true, sensitive: true, delimiter: '/' }

export function findVercelConfig(files: BuildFiles): Promise<Config | undefined> {
  return files.config(['vercel.json'], ({ outputDirectory }) => [outputDirectory])
}

export async function readVercel(files: BuildFiles, config: Config, origin: string): Promise<HostRules> {
  const { pathToRegexp } = await import('path-to-regexp')
  const compile = (text: string): Source['match'] => {
    const keys: Key[] = []
    try {
      const pattern = pathToRegexp(text, keys, PATTERN_OPTIONS)
      // A group with no name is $1 in a destination.
      return toMatch(
        pattern,
        keys.map(({ name }, at) => (typeof name === 'string' ? name : at + 1)),
      )
    } catch {
      files.warn(
        `The rule for ${describeValue(text)} in vercel.json is not followed, since that is no valid source.`,
      )
      return () => undefined
    }
  }
  const rulesOf = (list: unknown): (Config & { source: Source })[] =>
    recordsOf(list)
      .filter((rule) => isForEveryRequest(rule, origin))
      .map((rule) => ({ ...rule, source: toSource(String(rule.source), () => compile(String(rule.source))) }))

  const { cleanUrls, trailingSlash } = config
  return {
    cleanUrls: cleanUrls === true || undefined,
    trailingSlash: trailingSlash === true ? 'undotted' : trailingSlash === false ? 'never' : undefined,
    redirects: rulesOf(config.redirects).map(({ source, destination }) => ({
      source,
      to: String(destination),
      status: 308,
    })),
    headers: rulesOf(config.headers).flatMap(({ source, headers }) =>
      recordsOf(headers).map(({ key, value }) => ({
        source,
        name: String(key).toLowerCase(),
        value: String(value),
      })),
    ),
  }
}

/** Of all conditions, only the site's own host is known to hold for a crawler. */
function isForEveryRequest({ has, missing }: Config, origin: string): boolean {
  const isOurHost = ({ type, value }: Config): boolean => type === 'host' && value === new URL(origin).host
  return recordsOf(missing).length === 0 && recordsOf(has).every(isOurHost)
}
