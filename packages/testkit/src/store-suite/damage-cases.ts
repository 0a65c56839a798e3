import type { Store } from '@sitemill/core'
import { expect, test } from 'vitest'
import { fakeCms } from './fake-cms.ts'
import type { OpenPlace } from './place.ts'
import { crawl, openHandler, paths } from './serving.ts'

const DAMAGES: Record<string, (value: Uint8Array) => Uint8Array | undefined> = {
  'has a wrong byte': (value) => value.map((byte, index) => (index === value.length - 9 ? byte ^ 1 : byte)),
  'is cut short': (value) => value.slice(0, value.length >> 1),
  'is gone': () => undefined,
}

async function damage(store: Store, key: string, how: (typeof DAMAGES)[string]): Promise<void> {
  const value = how((await store.get(key))!)
  await store.delete(key)
  if (value !== undefined) await store.set(key, value)
}

export function testDamage(openPlace: OpenPlace): void {
  test.each(Object.entries(DAMAGES))('the sitemap stays whole when any one value %s', async (_, how) => {
    const sources = { blog: paths('post', 11), pages: ['/about'] }
    // Two copies with their lists, three shards, the index, the build's details, the known configs and the state.
    for (let victim = 0; victim < 11; victim++) {
      const open = await openPlace()
      await openHandler(sources, { store: open() }).refresh()
      await damage(open(), (await open().keys()).toSorted()[victim]!, how)

      const handler = openHandler(sources, { store: open() })
      expect(await crawl(handler)).toEqual([...sources.blog, '/about'])
      expect((await handler.refresh('pages')).urlCount).toBe(12)
    }
  })

  test('the sources are read again when every blob is damaged', async () => {
    const open = await openPlace()
    const cms = fakeCms(paths('post', 25))
    await openHandler({ blog: cms.source }, { store: open() }).refresh()
    for (const key of await open().keys()) {
      if (!key.endsWith('.state')) await damage(open(), key, DAMAGES['is cut short']!)
    }

    const handler = openHandler({ blog: cms.source }, { store: open() })
    expect(await crawl(handler)).toEqual(cms.entries)
    expect(cms.reads).toBe(2)
    expect(handler.errors[0]).toMatchObject({
      code: 'STORE_FAILED',
      message: expect.stringContaining('damaged'),
    })
  })
}
