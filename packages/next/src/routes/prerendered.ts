import { hashPage, readPage } from '@sitemill/html/internal'
import { nodeFs, nodePath, readJson, readText } from '../app/node-builtins.ts'
import type { NextRoutesOptions } from './options.ts'
import { judgeStatus, type Verdict } from './verdict.ts'

/** What a prerendered page says of itself. */
export interface PageResult extends Verdict {
  /** Only its shell was prerendered. */
  isPartial?: boolean | undefined
}

const PAGE_FILE = /\.(?:html|meta)$/
const CACHE_KINDS = { app: 'APP_PAGE', pages: 'PAGES' }
/** Next ends a worker half a second after telling it to stop. */
const CAPTURE_MS = 350

/**
 * The build's prerendered pages: from a name such as `app/blog/hello` to its files' path, less the extension.
 * Small folders come first, since that is where the odd pages are.
 */
export function listPrerendered(distDir: string): Map<string, string> {
  const path = nodePath()
  const folders: [string, string][][] = []
  function walk(folder: string, name: string): void {
    const pages: [string, string][] = []
    for (const item of readFolder(folder)) {
      const stem = item.name.replace(PAGE_FILE, '')
      if (!item.isDirectory()) {
        if (stem !== item.name) pages.push([`${name}/${stem}`, path.join(folder, stem)])
      } else if (!item.name.endsWith('.segments')) walk(path.join(folder, item.name), `${name}/${item.name}`)
    }
    folders.push(pages)
  }
  const listFolders = (): [string, string][] =>
    folders
      .splice(0)
      .sort((a, b) => a.length - b.length)
      .flat()

  for (const router of Object.keys(CACHE_KINDS)) walk(path.join(distDir, 'server', router), router)
  const built = listFolders()
  // Next keeps them by route if the build has an adapter, and also puts there what it renders later.
  for (const [router, kind] of Object.entries(CACHE_KINDS)) {
    const cache = path.join(distDir, 'server/route-cache', kind)
    for (const route of readFolder(cache)) walk(path.join(cache, route.name, '$'), router)
  }
  return new Map([...built, ...listFolders()])
}

function readFolder(folder: string): { name: string; isDirectory(): boolean }[] {
  return nodeFs().existsSync(folder) ? nodeFs().readdirSync(folder, { withFileTypes: true }) : []
}

/** It is `undefined` if the files don't tell. */
export function readPrerendered(stem: string, dates: NextRoutesOptions['dates']): PageResult | undefined {
  const meta = readJson<{ status?: number; postponed?: string }>(`${stem}.meta`)
  const gone = judgeStatus(meta?.status)
  if (gone !== undefined) return { gone }
  const html = readText(`${stem}.html`)
  if (html === undefined) return undefined
  const { noindex, refresh, lateStatus, canonicals, modified } = readPage(html)
  return {
    gone: refresh === undefined ? judgeStatus(lateStatus) : 'redirect',
    isNoindex: noindex && true,
    canonical: canonicals[0]?.href,
    modified,
    // A shell lacks the parts that are rendered for each request.
    contentHash: dates && !meta?.postponed ? hashPage(new TextEncoder().encode(html)) : undefined,
    isPartial: meta?.postponed ? true : undefined,
  }
}

/** For `captureBuild`: as many of the pages that are not yet `known` as there is time for. */
export function capturePages(
  distDir: string,
  known: Readonly<Record<string, object>>,
  dates: NextRoutesOptions['dates'],
): Record<string, PageResult> {
  const deadline = performance.now() + CAPTURE_MS
  const pages: Record<string, PageResult> = {}
  for (const [name, stem] of listPrerendered(distDir)) {
    if (performance.now() > deadline) break
    const result = name in known ? undefined : readPrerendered(stem, dates)
    if (result !== undefined) pages[name] = result
  }
  return pages
}
