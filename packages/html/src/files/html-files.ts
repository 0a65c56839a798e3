import { resolve, sep } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { defineSource, type Entry, type OmitReason, type Source } from '@sitemill/core'
import { applyEntryOption, checkOptions } from '@sitemill/core/adapter'
import { Host } from '../host/host.ts'
import { htmlFilesRules, type HtmlFile, type HtmlFilesOptions } from '../options.ts'
import { hasNoMarkup } from '../reader/no-page.ts'
import { Listing, toEntry } from '../site/listing.ts'
import { TOO_LARGE } from '../site/read-bytes.ts'
import { Site } from '../site/site.ts'
import { Doubts } from './doubts.ts'
import { judgeName, toPath } from './file-names.ts'
import { StaticSite } from './static-site.ts'
import { createFileReader, listFiles } from './walk.ts'

/** Files that are read in one turn of the event loop: about 10 ms. */
const PAGE_SIZE = 64
/** Relative links need something to resolve against, also when the source is read alone. */
const NO_SITE = 'https://site.invalid'

type Found = [file: HtmlFile, entry: Entry]

/**
 * Lists the indexable pages of a static build as its host serves them. It follows what each page says about itself,
 * and the build's robots.txt, `_redirects`, `_headers`, `vercel.json`, `netlify.toml` and Wrangler config.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { pages: htmlFiles({ dir: 'dist' }) } })
 */
export function htmlFiles(options: HtmlFilesOptions): Source {
  const { dir, cleanUrls, images, dates, entry } = checkOptions('htmlFiles()', options, htmlFilesRules)

  return defineSource(async function* (context) {
    context.i18n?.keepAsGiven()
    const root = resolve(dir)
    const site = new Site(context.site, context.site ?? NO_SITE)
    const host = await Host.open({ dir: root, site: site.address, cleanUrls, warn: context.warn })
    const build = new StaticSite(root, site, host, { images, dates })
    const isBlocked = readBlocks(root, host, context.warn)
    const listing = new Listing<Found>(context)
    const doubts = new Doubts()
    const readFile = createFileReader()
    const finish = (found: Found[]): Entry[] =>
      found.flatMap(([file, own]) => applyEntryOption(entry, file, own, context.omit) ?? [])
    /** If the home page, which is read first, is an empty shell, then the whole site renders in the browser. */
    let rendersInBrowser = false

    function omit(reason: OmitReason, path: string): Found[] {
      context.omit(reason, path)
      return []
    }

    function read(file: string): Found[] {
      const reason = judgeName(file, build.has)
      if (reason !== undefined) return omit(reason, toPath(file))
      const bytes = readFile(root + sep + file)
      if (bytes === undefined) {
        context.skip(`Skipped ${file}: it ${TOO_LARGE}. List it in another source.`)
        return []
      }
      return hasNoMarkup(bytes) ? omit('empty', toPath(file)) : take(file, bytes)
    }

    function take(file: string, bytes: Buffer): Found[] {
      const { path, facts, verdict, isLoop, isShell } = build.serve(file, bytes)
      if (file === 'index.html') rendersInBrowser = isShell
      const mayBeListed = verdict === undefined || verdict.reason === 'noindex'
      if (mayBeListed && isBlocked(path)) return omit('hidden', path)
      if (verdict === undefined) {
        if (isShell && !rendersInBrowser) {
          doubts.shells.push(path)
          return omit('empty', path)
        }
        if (isLoop) doubts.loops.push(path)
        if (host.isInDoubt(path)) doubts.perhapsRedirected.push(path)
      }
      const own = toEntry(site, path, facts, (to) => host.spell(to, { isNamed: true }))
      return listing.take(path, verdict, [{ file, path }, own])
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
    doubts.tell(context.warn)
    yield finish([...found, ...listing.finish(listing.heldBack > 0)])
  })
}

/** A preview's robots.txt often forbids everything, and an empty sitemap would fail its build. */
function readBlocks(root: string, host: Host, warn: (message: string) => void): (path: string) => boolean {
  const isBlocked = (path: string): boolean => host.findBlock(path) !== undefined
  if (!isBlocked('/')) return isBlocked
  for (const file of listFiles(root)) if (!isBlocked(host.spell(toPath(file), { file }))) return isBlocked
  warn('robots.txt forbids every page, as on a preview, so it is ignored.')
  return () => false
}
