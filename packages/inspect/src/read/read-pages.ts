import { SitemillError } from '@sitemill/core'
import type { OptionRule } from '@sitemill/core/adapter'
import type { SitemapItem } from '@sitemill/remote'
import { safeText } from '../text/safe-text.ts'
import { isMissing } from './live-target.ts'
import { hrefOf } from './locate.ts'
import { READ_RULES, type Reading, type ReadOptions } from './options.ts'
import type { Target } from './target.ts'
import { walkInSteps, type Visitor } from './walk.ts'

/** The options of the functions that read a sitemap's pages, and judge nothing. */
export interface PagesOptions extends ReadOptions {
  /** Hears of each listed file that is left out, such as another origin's. Default: `console.warn`. */
  onWarning?: ((message: string) => void) | undefined
}

export const PAGES_RULES = {
  ...READ_RULES,
  onWarning: { is: 'function' },
} as const satisfies Record<keyof PagesOptions, OptionRule>

interface PagesReading extends Reading, Pick<PagesOptions, 'onWarning'> {
  onPage: (item: SitemapItem, file: string) => void
}

/**
 * Gives each page of the files that `check` reads to `onPage`, and yields now and then, so that the caller sets the pace.
 * A file that can't be read is an error here, since a part of a list would pass for the whole.
 */
export async function* readPages(target: Target, reading: PagesReading): AsyncGenerator<void> {
  const { onPage, onWarning = (message) => console.warn(`sitemill: ${safeText(message)}`) } = reading
  const unread = new Map<string, string>()
  const others = target.roots.slice(1)
  let count = 0

  const visitor: Visitor = {
    read: ({ name }) => ({
      onEntry(_, item) {
        if (item?.type !== 'url') return
        count++
        onPage(item, name)
      },
    }),
    failed(file, cause) {
      // A robots.txt often outlives a sitemap that it names.
      if (isMissing(cause) && others.includes(file))
        return void unread.set(file.name, `robots.txt names it. ${cause.message}`)
      const problem = `Could not read ${file.name}, so the list of URLs is not whole. ${cause.message}`
      throw new SitemillError(cause.code, target.mask(problem), { cause })
    },
    outOfReach: (listed, _, reason) => void unread.set(hrefOf(listed), reason),
  }
  yield* walkInSteps(target, visitor, reading)

  const describe = ([url, reason]: [string, string]): string => target.mask(`Left out ${url}. ${reason}`)
  const nothing = `Read no URL from ${target.roots[0]!.name}.`
  if (count === 0 && unread.size > 0) {
    const advice = 'If this is a local copy of a site, pass its public address with the "site" option.'
    throw new SitemillError('EMPTY', `${nothing} ${describe([...unread][0]!)} ${advice}`)
  }

  if (target.isSite) {
    for (const { text, location, isFound } of target.robots?.sitemaps ?? []) {
      const url = location === undefined ? text : hrefOf(location)
      if (!isFound && !unread.has(url)) unread.set(url, 'robots.txt names it, but it is out of reach.')
    }
    if (target.robotsFailure !== undefined)
      unread.set(`the sitemaps that ${target.server}/robots.txt may name`, target.robotsFailure)
  }
  for (const file of unread) onWarning(describe(file))
}
