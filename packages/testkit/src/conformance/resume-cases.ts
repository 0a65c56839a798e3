import { deserialize, serialize } from 'node:v8'
import type { Cursor, Source } from '@sitemill/core'
import { expect } from 'vitest'
import type { HttpAdapter } from './adapter.ts'
import type { Check } from './cases.ts'
import { expectNoSecret, makeSlugs } from './reading.ts'
import { startService } from './service.ts'

interface Stop {
  /** The paths that came before the checkpoint. */
  paths: string[]
  cursor: Cursor
}

/** Reads a source to its end, and notes each checkpoint as a store would keep it. */
async function readFrom(source: Source, resumeFrom?: Cursor): Promise<{ paths: string[]; stops: Stop[] }> {
  const paths: string[] = []
  const stops: Stop[] = []
  const pages = source.pages({
    signal: new AbortController().signal,
    warn() {},
    skip: (message) => expect.unreachable(message),
    resumeFrom,
    checkpoint: (cursor) => void stops.push({ paths: [...paths], cursor: deserialize(serialize(cursor)) }),
  })
  for await (const page of pages) {
    for (const entry of page) paths.push(decodeURIComponent(typeof entry === 'string' ? entry : entry.url))
  }
  return { paths, stops }
}

/** The cases in which a new source, which shares nothing with the first but a cursor, goes on with its walk. */
export function checkResuming(adapter: HttpAdapter, check: Check): void {
  const { pageSize } = adapter
  const slugs = makeSlugs(pageSize * 4 + 3)
  const toPath = (slug: string): string => decodeURIComponent(adapter.path(slug))

  check('resume', async () => {
    await using service = await startService(adapter, slugs)
    const { paths, stops } = await readFrom(service.source)
    expect(stops.filter((stop) => stop.paths.length < slugs.length).length).toBeGreaterThan(1)
    expectNoSecret(adapter, stops)
    for (const stop of stops) {
      const rest = await readFrom(service.makeSource(), stop.cursor)
      expect([...stop.paths, ...rest.paths]).toEqual(paths)
    }
  })

  check('resumeAfterDeletion', async () => {
    await using service = await startService(adapter, slugs)
    const { stops } = await readFrom(service.source)
    const { paths: before, cursor } = stops.find(({ paths }) => paths.length >= pageSize * 2)!
    // The first item, the one at the cursor, and more than a page.
    for (const gonePaths of [before.slice(0, 1), before.slice(-1), before.slice(0, pageSize + 1)]) {
      const gone = new Set(slugs.filter((slug) => gonePaths.includes(toPath(slug))))
      service.standIn = await adapter.standInWithout!(slugs, gone, service.scene)
      const { paths: after } = await readFrom(service.makeSource(), cursor)
      expect([...new Set([...before, ...after])].sort()).toEqual(slugs.map(toPath).sort())
    }
  })
}
