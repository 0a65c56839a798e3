import { basename, dirname, resolve } from 'node:path'
import { describeValue } from '@sitemill/core/adapter'
import { parseRobots, type RobotsRules } from '@sitemill/html/internal/crawl'
import type { Findings, Place } from '../findings/findings.ts'
import { hrefOf, type Location } from '../read/locate.ts'
import type { RobotsFile, SitemapRef, Target } from '../read/target.ts'
import { placeOfFile } from './file-check.ts'
import { isPreview, type Origins } from './origins.ts'

/** Judges a site's robots.txt once its sitemaps are read, which tell where the site is. */
export function checkRobots(
  { name, isUtf16, sitemaps }: RobotsFile,
  origins: Origins,
  reportedUnread: ReadonlySet<string>,
  findings: Findings,
): void {
  if (isUtf16) findings.add('ROBOTS_NOT_UTF8', { url: name, file: name }, 'The file is in UTF-16.')
  const home = origins.home()
  for (const { line, text, location, isFound } of sitemaps) {
    const place = { url: location === undefined ? name : hrefOf(location), file: name, line }
    if (location === undefined) {
      findings.add('INVALID_SITEMAP_LINE', place, `${describeValue(text)} is not a whole http or https URL.`)
    } else if (home === undefined || origins.has(location.origin)) {
      if (!isFound && !reportedUnread.has(place.url))
        findings.add('SITEMAP_NOT_READ', place, 'robots.txt names it, but it is not here.')
    } else if (isPreview(location.origin) && !isPreview(home)) {
      findings.add('INVALID_SITEMAP_LINE', place, `${location.origin} is a local or preview host.`)
    } else {
      findings.add('SITEMAP_ON_OTHER_HOST', place, `robots.txt names it, but the site is on ${home}.`)
    }
  }
}

/** Gives the check of a page against robots.txt. The file speaks for `site`, or else for the first page's origin. */
export function disallowRule(
  { text }: RobotsFile,
  site: string | undefined,
  findings: Findings,
): (page: Location, place: Place) => void {
  let findBlock: RobotsRules | undefined
  return ({ origin, path }, place) => {
    site ??= origin
    if (origin !== site) return
    findBlock ??= parseRobots(text, origin, 'googlebot')
    const block = findBlock(path)
    if (block !== undefined) findings.add('DISALLOWED_URL', place, block)
  }
}

/**
 * A crawler obeys robots.txt for a sitemap as for any file. A local file whose address is on another origin is
 * passed over, since that origin has a robots.txt of its own.
 */
export function checkSitemapsAllowed(
  robots: RobotsFile,
  files: readonly SitemapRef[],
  { target, home, crawler }: { target: Target; home: string | undefined; crawler: string },
  findings: Findings,
): void {
  const findBlock = parseRobots(robots.text, 'https://site.invalid', crawler)
  for (const file of files) {
    const { name, location } = file
    if (target.server === undefined && location !== undefined && location.origin !== home) continue
    const isBeside = resolve(dirname(name)) === resolve(dirname(robots.name))
    const path = location?.path ?? (isBeside ? `/${basename(name)}` : undefined)
    const block = path === undefined ? undefined : findBlock(path)
    if (block !== undefined) findings.add('DISALLOWED_SITEMAP', placeOfFile(file), block)
  }
}
