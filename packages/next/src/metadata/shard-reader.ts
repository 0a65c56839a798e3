import { defineSource, type EntryInput, type ReadContext, type Sitemap, type Source } from '@sitemill/core'
import { fitSitemap, outlineOf } from '@sitemill/core/internal'
import { isAwaitingConfig } from '../app/built-app.ts'
import { isBuilding } from '../app/phase.ts'
import { isRoutesSource } from '../app/source-marks.ts'
import { acceptRead } from './accept-read.ts'
import type { NextSitemapOptions } from './options.ts'
import { readItems, type Items } from './read-items.ts'
import { SharedRead } from './shared-read.ts'

export type ShardReader = (options: NextSitemapOptions, readAs?: string) => Promise<Items>

export function createShardReader(caller: string, sitemap: Sitemap, timing: NextSitemapOptions): ShardReader {
  const { name, sources } = outlineOf(caller, sitemap)
  const share = (one: Sitemap): ShardReader => {
    const read = new SharedRead(
      (page) => `${page} ${name}`,
      (page) => readItems(one, page, timing),
      (...given) => acceptRead(one, ...given),
    )
    return (...given) => read.get(...given)
  }
  if (!isBuilding() || ![...sources.values()].some(isRoutesSource)) return share(sitemap)
  // A build calls `generateSitemaps` before `nextRoutes` can know the redirects of next.config.
  // So that source is read again for the shards themselves, and the others are replayed.
  const wrapSource = (source: Source): Source => (isRoutesSource(source) ? source : readOnce(source))
  const replayed = fitSitemap(caller, sitemap, { wrapSource })
  const [early, late] = [share(replayed), share(replayed)]
  return (...given) => (isAwaitingConfig() ? early : late)(...given)
}

interface Recording {
  pages: (readonly EntryInput[])[]
  calls: ((context: ReadContext) => void)[]
}

/** What the source omitted or saw itself is replayed too, since `i18n` must not invent those pages. */
function readOnce(source: Source): Source {
  let whole: Recording | undefined
  return defineSource(async function* (context) {
    if (whole !== undefined) {
      for (const call of whole.calls) call(context)
      return yield* whole.pages
    }
    const read: Recording = { pages: [], calls: [] }
    const record = (call: (context: ReadContext) => void): void => {
      read.calls.push(call)
      call(context)
    }
    const omit: ReadContext['omit'] = (reason, url) => record((own) => own.omit(reason, url))
    const i18n = context.i18n && {
      ...context.i18n,
      keepAsGiven: () => record((own) => own.i18n?.keepAsGiven()),
    }
    for await (const page of source.pages({ ...context, omit, i18n })) {
      read.pages.push(page)
      yield page
    }
    whole = read
  })
}
