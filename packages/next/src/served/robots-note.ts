import type { RobotsOptions, Sitemap } from '@sitemill/core'
import { encodeRobots, outlineOf } from '@sitemill/core/internal'
import { leaveForHost, readLeftForHost } from '../app/capture.ts'
import { isInNext } from '../app/phase.ts'

// A sitemap warns of URLs that its robots.txt forbids. But robots.ts runs in the build, often on its own copy of the
// sitemap. `given` is the user's sitemap, and `fitted` the one that follows the app.

const inProcess = new WeakMap<Sitemap, RobotsOptions>()

const nameOf = (fitted: Sitemap): string => `robots ${outlineOf('robots.ts', fitted).rootUrl}`

export function noteRobots(given: Sitemap, fitted: Sitemap, rules: RobotsOptions['rules']): void {
  inProcess.set(given, { rules })
  leaveForHost(nameOf(fitted), { rules })
}

export async function recallRobots(
  given: Sitemap,
  fitted: Sitemap,
): Promise<ReturnType<typeof encodeRobots>['findDisallow']> {
  const noted =
    inProcess.get(given) ?? (isInNext() ? await readLeftForHost<RobotsOptions>(nameOf(fitted)) : undefined)
  return noted && encodeRobots(fitted, noted).findDisallow
}
