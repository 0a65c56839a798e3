import { defineSource, type EntryInput, type ReadContext, type Source } from '@sitemill/core'
import {
  checkOptions,
  deferUnset,
  isSourceInput,
  optionError,
  toSource,
  type SourceInput,
} from '@sitemill/core/adapter'
import { DEFAULT_CONCURRENCY, verifyRules, type VerifyOptions } from '../options.ts'
import { Check } from './check.ts'
import { prepareClient } from './client.ts'

const CALLER = 'verify()'

/**
 * Holds a source to what its pages answer. It leaves out what is noindex or gone, and lists the target of a redirect
 * or a canonical on the site. The source's webhook and lookup go on working.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { blog: verify(wordpress({ url })) } })
 */
export function verify(source: SourceInput, options: VerifyOptions = {}): Source {
  if (!isSourceInput(source))
    throw optionError(CALLER, `pass a source, such as verify(nextRoutes()) or verify(['/a']).`)
  return deferUnset(() => createSource(source, checkOptions(CALLER, options, verifyRules)))
}

function createSource(source: SourceInput, checked: VerifyOptions): Source {
  const { concurrency = DEFAULT_CONCURRENCY } = checked
  const openClient = prepareClient(CALLER, checked)
  const { pages, lookup, webhook, locale } = toSource(source)

  async function* read(context: ReadContext): AsyncGenerator<EntryInput[]> {
    // All are read first, so that a page's own entry wins over one that is redirected to it.
    const entries: EntryInput[] = []
    for await (const page of pages(context)) {
      for (const entry of page) entries.push(entry)
      // An empty page still tells the reader that the source is alive.
      yield []
    }
    yield* new Check(await openClient(context), context).run(entries, concurrency)
  }

  async function lookUp(keys: readonly string[], context: ReadContext): Promise<EntryInput[] | null> {
    const entries = await lookup!(keys, context)
    if (entries === null) return null
    const check = new Check(await openClient(context), context)
    const pagesFound = []
    for await (const page of check.run(entries, concurrency)) pagesFound.push(page)
    return check.dependsOnOthers ? null : pagesFound.flat()
  }

  return defineSource(read, { webhook, locale, lookup: lookup && lookUp })
}
