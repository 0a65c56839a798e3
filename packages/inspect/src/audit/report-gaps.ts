import type { Findings } from '../findings/findings.ts'
import { plural } from '../text/format.ts'
import { groupByFolder, type Folder } from './group-by-folder.ts'
import type { Listing } from './listed-pages.ts'

interface Context extends Listing {
  findings: Findings
  /** Whether the crawl is. */
  isComplete: boolean
}

/** `linkers` has each missing path, with a page that leads to it. The home page may have none. */
export function reportMissing(linkers: ReadonlyMap<string, string | undefined>, context: Context): void {
  const { site, base, findings } = context
  const doubt = context.isWhole ? '' : ' The site has a sitemap file that was not read, so look there first.'
  for (const folder of groupByFolder([...linkers.keys()], context.pages.keys(), base)) {
    const pages = folder.pages.map((path) => {
      const linker = linkers.get(path)
      return linker === undefined ? { url: site + path } : { url: site + path, linkedFrom: site + linker }
    })
    const { url, linkedFrom } = pages[0]!
    const link = linkedFrom === undefined ? '' : `, which is linked from ${linkedFrom}`
    const message =
      pages.length === 1
        ? `The sitemap lacks this page${link}.`
        : `The sitemap lacks ${describeShare(folder, context.isComplete)}, such as ${url}${link}.`
    findings.add('MISSING_PAGE', { url: site + pathOf(folder) }, message + doubt, pages)
  }
}

export function reportUnlinked(paths: readonly string[], { site, base, pages, findings }: Context): void {
  const unlinked = new Set(paths)
  const linked = [...pages.keys()].filter((path) => !unlinked.has(path))
  for (const folder of groupByFolder(paths, linked, base)) {
    const message = `No chain of links leads from the home page to ${folder.pages.length === 1 ? 'it' : describeShare(folder, true)}.`
    const found = folder.pages.map((path) => ({ url: site + path }))
    findings.add('UNLINKED_PAGE', { url: site + pathOf(folder) }, message, found)
  }
}

function pathOf({ path, pages }: Folder): string {
  return pages.length === 1 ? pages[0]! : path
}

function describeShare({ path, pages, isWhole }: Folder, isComplete: boolean): string {
  return `${isWhole && isComplete ? 'all ' : ''}${plural(pages.length, 'page')} of ${path}`
}
