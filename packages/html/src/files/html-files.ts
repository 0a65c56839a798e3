import { existsSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { defineSource, type Entry, type Source } from '@sitemill/core'
import { applyEntryOption, checkOptions } from '@sitemill/core/adapter'
import { htmlFilesRules, type HtmlFile, type HtmlFilesOptions } from '../options.ts'
import { Listing, toEntry } from '../site/listing.ts'
import { readBytes, TOO_LARGE } from '../site/read-bytes.ts'
import { Site } from '../site/site.ts'
import { choosePath, judgeName, toPath } from './file-names.ts'
import { createFileReader, listFiles } from './walk.ts'

/** Files that are read in one turn of the event loop: about 10 ms. */
const PAGE_SIZE = 64
/** Relative links need something to resolve against, also when the source is read alone. */
const NO_SITE = 'https://site.invalid'

type Found = [file: HtmlFile, entry: Entry]

/**
 * Lists the indexable pages of a static build, by what each says about itself.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { pages: htmlFiles({ dir: 'dist' }) } })
 */
export function htmlFiles(options: HtmlFilesOptions): Source {
  const { dir, images, dates, entry } = checkOptions('htmlFiles()', options, htmlFilesRules)

  return defineSource(async function* (context) {
    context.i18n?.keepAsGiven()
    const root = resolve(dir)
    const site = new Site(context.site, context.site ?? NO_SITE)
    const listing = new Listing<Found>(context)
    const readFile = createFileReader()
    const has = (file: string): boolean => existsSync(root + sep + file)
    const finish = (found: Found[]): Entry[] =>
      found.flatMap(([file, own]) => applyEntryOption(entry, file, own, context.omit) ?? [])

    function read(file: string): Found[] {
      const served = toPath(file)
      const reason = judgeName(file, has)
      const bytes = reason === undefined ? readFile(root + sep + file) : undefined
      if (reason !== undefined || bytes?.length === 0) context.omit(reason ?? 'empty', served)
      else if (bytes === undefined)
        context.skip(`Skipped ${file}: it ${TOO_LARGE}. List it in another source.`)
      else {
        const facts = readBytes(bytes, { url: site.address + served, images, dates })
        const [canonical] = facts.canonicals
        const isRespelt = canonical !== undefined && canonical.href !== site.address + served
        const path = isRespelt
          ? choosePath(file, served, site.pathOfCanonical(canonical.href, served), has)
          : served
        return listing.take(path, site.judge(path, { status: 200, facts }), [
          { file, path },
          toEntry(site, path, facts),
        ])
      }
      return []
    }

    let found: Found[] = []
    let count = 0
    for (const file of listFiles(root)) {
      found.push(...read(file))
      if (++count % PAGE_SIZE > 0) continue
      yield finish(found)
      found = []
      await nextTurn()
    }
    if (count === 0) context.warn(`${root} holds no .html file. Build the site first, and check "dir".`)
    yield finish([...found, ...listing.finish(listing.heldBack > 0)])
  })
}
