// What the writer leaves for its next run in comments of the root file, so that it also reaches a fresh checkout
// by way of the live site. They are stored: see docs/stored-formats.md.
import { readFile, writeFile } from 'node:fs/promises'
import type { Peaks } from '../snapshot/peaks.ts'
import type { KeptCounts } from '../snapshot/hold-to-baseline.ts'
import { headOf } from './place.ts'

/** The same data should give the same bytes, so a source that has lost only a few pages leaves no comment. */
const MARKED_BELOW = 0.95

export const memoryName = (name: string): string => `${name}.dates.bin`

export const datesMark = (name: string): string => `<!-- sitemill dates: ${memoryName(name)} -->\n`

export function hasDatesMark(root: Buffer | undefined, name: string): boolean {
  return root !== undefined && headOf(root).includes(datesMark(name).trimEnd())
}

export function peaksMark({ sources, peaks = {} }: KeptCounts): string {
  const marked = Object.entries(peaks).flatMap(([source, all]) => {
    const high = all.filter(([, peak]) => sources[source]! < peak * MARKED_BELOW)
    return high.length === 0 ? [] : `${source}=${high.map((peak) => peak.join(':')).join(',')}`
  })
  return marked.length === 0 ? '' : `<!-- sitemill peaks: ${marked.join(' ')} -->\n`
}

export function readPeaksMark(root: Buffer): Record<string, Peaks> {
  const marked = /<!-- sitemill peaks: ((?:[\w-]+=[\d:,]+ )+)-->/.exec(headOf(root))?.[1] ?? ''
  const toPeaks = (text: string): Peaks =>
    Array.from(text.matchAll(/(\d+):(\d+)/g), ([, day, count]) => [Number(day), Number(count)])
  return Object.fromEntries(
    Array.from(marked.matchAll(/(\S+)=(\S+)/g), ([, source, text]) => [source!, toPeaks(text!)]),
  )
}

/** Puts comments before the root element of a staged file, if they fit. Gives the file's size. */
export async function addMarks(path: string, marks: string, maxBytes: number): Promise<number> {
  const xml = await readFile(path)
  if (xml.length + marks.length > maxBytes) return xml.length
  const at = headOf(xml).search(/<(?:urlset|sitemapindex)\b/)
  await writeFile(path, [xml.subarray(0, at), marks, xml.subarray(at)])
  return xml.length + marks.length
}
