import { defineSource, type Entry, type Source } from '@sitemill/core'
import { describeValue, isRecord, optionError } from '@sitemill/core/adapter'
import { asVisitor } from '../app/request.ts'
import { mark } from '../app/source-marks.ts'
import { toEntries, withoutHalfLinks, type Span } from './to-entries.ts'

/** The exports of a `sitemap.ts`. */
export interface SitemapModule {
  default: (props: never) => readonly Entry[] | PromiseLike<readonly Entry[]>
  generateSitemaps?: () => readonly { id: unknown }[] | PromiseLike<readonly { id: unknown }[]>
}

const CALLER = 'fromSitemapTs()'

/**
 * A source that runs a hand-written `sitemap.ts`, so that none of its URLs or real dates is lost. A date that
 * only tells when the function ran, such as `new Date()`, is left out.
 *
 * @example
 * // After renaming app/sitemap.ts to app/previous-sitemap.ts:
 * const previous = fromSitemapTs(() => import('../app/previous-sitemap'))
 */
export function fromSitemapTs(load: () => PromiseLike<SitemapModule>): Source {
  if (typeof load !== 'function')
    throw optionError(
      CALLER,
      "pass a function that imports the file, as in () => import('./previous-sitemap').",
    )
  // A module may take the time once, as it loads.
  let firstLoad: Span | undefined
  async function timedLoad(): Promise<SitemapModule> {
    const from = Date.now()
    const loaded = await load()
    firstLoad ??= { from, to: Date.now() }
    return loaded
  }

  const source = defineSource(async function* ({ site, i18n }) {
    // The file lists public URLs, and no translation of them may be invented.
    i18n?.keepAsGiven()
    const loaded = await timedLoad()
    const from = Date.now()
    const items = await asVisitor(() => readItems(loaded))
    const entries = toEntries(items, site, [firstLoad!, { from, to: Date.now() }])
    yield i18n === undefined ? entries : entries.map(withoutHalfLinks)
  })
  return mark(source, { load: timedLoad })
}

async function readItems({ default: sitemap, generateSitemaps }: SitemapModule): Promise<Entry[]> {
  if (typeof sitemap !== 'function')
    throw optionError(CALLER, "the file's default export must be a function, as in Next's sitemap.ts.")
  const lists: (readonly Entry[])[] = []
  // Next takes the id from the URL, so the function gets text whatever `generateSitemaps` gave.
  const ids = (await generateSitemaps?.())?.map(({ id }) => String(id))
  for (const id of ids ?? [undefined]) {
    const list: unknown = await sitemap({ id } as never)
    if (!Array.isArray(list) || !list.every(isRecord))
      throw new Error(`its function gave ${describeValue(list)}. Return a list of objects, each with a url.`)
    lists.push(list as unknown as Entry[])
  }
  return lists.flat()
}
