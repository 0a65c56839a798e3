import type { BasicStore } from '@sitemill/core'
import { expect, test } from 'vitest'
import { fakeCms } from './fake-cms.ts'
import { keysIn, type OpenPlace } from './place.ts'
import { crawl, openHandler, paths } from './serving.ts'

const DAMAGES: Record<string, (value: Uint8Array) => Uint8Array | undefined> = {
  'has a wrong byte': (value) => value.map((byte, index) => (index === value.length - 9 ? byte ^ 1 : byte)),
  'is cut short': (value) => value.slice(0, value.length >> 1),
  'is gone': () => undefined,
}

async function damage(store: BasicStore, key: string, how: (typeof DAMAGES)[string]): Promise<void> {
  const value = how((await store.get(key))!)
  await store.delete(key)
  if (value !== undefined) await store.set(key, value)
}

/** Each value gets one kind of damage, or with `pairs: 'all'` every kind. */
export function testDamage(openPlace: OpenPlace, pairs: 'some' | 'all' = 'some'): void {
  const kinds = Object.keys(DAMAGES)
  test.each(Object.entries(DAMAGES))('the sitemap stays whole when any one value %s', async (kind, how) => {
    const sources = { blog: paths('post', 11), pages: ['/about'] }
    // Two copies with their lists, three shards, the index, the build's details, the known configs and the state.
    for (let victim = 0; victim < 11; victim++) {
      if (pairs === 'some' && kinds[victim % kinds.length] !== kind) continue
      const open = await openPlace()
      await openHandler(sources, { store: open() }).refresh()
      await damage(open(), (await keysIn(open())).toSorted()[victim]!, how)

      const handler = openHandler(sources, { store: open() })
      expect(await crawl(handler)).toEqual([...sources.blog, '/about'])
      expect((await handler.refresh('pages')).urlCount).toBe(12)
    }
  })

  test('the sources are read again when every blob is damaged', async () => {
    const open = await openPlace()
    const cms = fakeCms(paths('post', 25))
    await openHandler({ blog: cms.source }, { store: open() }).refresh()
    for (const key of await keysIn(open())) {
      if (!key.endsWith('.state')) await damage(open(), key, DAMAGES['is cut short']!)
    }

    const handler = openHandler({ blog: cms.source }, { store: open() })
    expect(await crawl(handler)).toEqual(cms.entries)
    expect(cms.reads).toBe(2)
    // A cache is expected to lose values.
    const [error] = handler.errors
    expect(error?.code === 'STORE_FAILED' && error.message.includes('damaged')).toBe(!open().evicts)
  })
}
