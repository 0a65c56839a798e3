import type { Sitemap } from '@sitemill/core'
import { ContentDates, outlineOf } from '@sitemill/core/internal'
import { leaveForHost, readLeftForHost } from '../app/capture.ts'
import { isBuilding } from '../app/phase.ts'
import { buildCache, inThisEnvironment } from './kept-files.ts'
import { folderOfPage } from './shard-folder.ts'

const CHARACTERS_AT_ONCE = 8192

/** The memories that had no folder to go to, as on a serverless host. */
const unsaved = new Map<string, string>()

/**
 * The dates of one read for a `sitemap.ts`. Their memory is in Next's build cache, and a server that has no such
 * cache starts from its build's. A dynamic route may serve several sitemaps, so it has none.
 */
export function openDates(
  sitemap: Sitemap,
  page: string | undefined,
): { dates: ContentDates; keepDates: () => void } | undefined {
  const folder = page === undefined ? undefined : folderOfPage(page)
  if (folder === undefined || folder.includes('[')) return undefined
  const { name, origin } = outlineOf('sitemap.ts', sitemap)
  const key = `dates ${folder || '/'} ${name}`
  let kept: unknown
  let isKept = false

  async function recall(): Promise<Uint8Array | { lost: string } | undefined> {
    kept = unsaved.get(key) ?? buildCache.load(inThisEnvironment(key))
    if (kept === undefined) kept = (await readLeftForHost<{ memory: string }>(key))?.memory
    return kept === undefined
      ? undefined
      : (fromBase64(kept) ?? { lost: 'in .next/cache/sitemill is damaged' })
  }

  // Next's last sitemap can't be read back, so the memory also stands in for that.
  const dates = new ContentDates({ memory: recall }, { origin, now: Date.now(), remembersAll: true })
  function keepDates(): void {
    if (isKept) return
    isKept = true
    const bytes = isBuilding() || dates.hasHashes() ? dates.toBytes() : undefined
    if (bytes === undefined) return
    const memory = toBase64(bytes)
    if (memory !== kept) {
      if (buildCache.save(inThisEnvironment(key), memory)) unsaved.delete(key)
      else unsaved.set(key, memory)
    }
    if (dates.hasHashes()) leaveForHost(key, { memory })
  }
  return { dates, keepDates }
}

// The Edge runtime has no Buffer.
function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += CHARACTERS_AT_ONCE)
    text += String.fromCharCode(...bytes.subarray(at, at + CHARACTERS_AT_ONCE))
  return btoa(text)
}

function fromBase64(value: unknown): Uint8Array | undefined {
  if (typeof value !== 'string' || value.length % 4 !== 0 || !/^[a-z\d+/]*={0,2}$/i.test(value))
    return undefined
  const text = atob(value)
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
}
