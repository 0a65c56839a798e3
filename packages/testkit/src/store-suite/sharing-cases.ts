import { expect, test } from 'vitest'
import { fakeCms } from './fake-cms.ts'
import { keysIn, type OpenPlace } from './place.ts'
import { crawl, get, inBackground, openHandler, paths, SITE, skipAhead } from './serving.ts'

export function testSharing(openPlace: OpenPlace): void {
  test('instances that start together share one build', async () => {
    const open = await openPlace()
    const cms = fakeCms(paths('post', 25))
    const handlers = [1, 2, 3].map(() => openHandler({ blog: cms.source }, { store: open() }))
    const crawls = await Promise.all(handlers.flatMap((handler) => [crawl(handler), crawl(handler)]))
    expect(crawls).toEqual(Array(6).fill(cms.entries))
    expect(cms.reads).toBe(1)
  })

  test('instances serve a stale build at once, and refresh it once', async () => {
    const open = await openPlace()
    const cms = fakeCms(['/old'])
    const handlers = [1, 2, 3].map(() => openHandler({ blog: cms.source }, { store: open(), maxAge: 600 }))
    await handlers[0]!.refresh()
    cms.entries = ['/new']
    skipAhead(601)
    const read = cms.holdNextRead()
    const background = inBackground()
    const stale = [...handlers, ...handlers].map((one) =>
      one.fetch(new Request(`${SITE}/sitemap.xml`), background),
    )
    for (const response of await Promise.all(stale)) expect(await response.text()).toContain('/old')

    read.release()
    await background.done()
    for (const handler of handlers) expect(await crawl(handler)).toEqual(['/new'])
    expect(cms.reads).toBe(2)
  })

  test('an instance that starts during an outage serves the last build, and shares the back-off', async () => {
    const open = await openPlace()
    const cms = fakeCms(paths('post', 25))
    const start = (): ReturnType<typeof openHandler> =>
      openHandler({ blog: cms.source }, { store: open(), background: false })
    await start().refresh()
    cms.isDown = true
    for (const _ of Array(5)) await expect(start().refresh()).rejects.toThrow('the CMS is down')

    expect(await crawl(start())).toEqual(cms.entries)
    expect(cms.reads).toBe(6)
    expect((await start().status()).sources.blog?.lastError?.code).toBe('SOURCE_FAILED')
  })

  test('a builder that stalls is replaced, and does not publish over the newer build', async () => {
    const open = await openPlace()
    const cms = fakeCms(['/older'])
    const [stalled, other] = [1, 2].map(() => openHandler({ blog: cms.source }, { store: open() }))
    const read = cms.holdNextRead()
    const late = Promise.allSettled([stalled!.refresh()])
    await read.begun
    cms.entries = ['/newer']
    skipAhead(20)
    expect(await crawl(other!)).toEqual(['/newer'])

    read.release()
    expect(await late).toMatchObject([{ reason: { message: expect.stringContaining('another took over') } }])
    expect(await crawl(stalled!)).toEqual(['/newer'])
    expect(await crawl(openHandler({ blog: cms.source }, { store: open() }))).toEqual(['/newer'])
  })

  test('two configs share a store without seeing each other, until the one that was replaced is removed', async () => {
    const open = await openPlace()
    const [oldCms, newCms] = [fakeCms(['/old']), fakeCms(['/new'])]
    const startOld = (config = {}): ReturnType<typeof openHandler> =>
      openHandler({ blog: oldCms.source }, { store: open() }, config)
    const otherSitemap = { site: 'https://example.org' }
    const fresh = openHandler({ blog: newCms.source }, { store: open(), version: 'two' })
    await startOld().refresh()
    await startOld(otherSitemap).refresh()
    expect(await crawl(fresh)).toEqual(['/new'])
    await fresh.refresh()
    oldCms.isDown = true
    expect(await crawl(startOld())).toEqual(['/old'])

    skipAhead(15 * 24 * 3600)
    await fresh.refresh()
    expect(await crawl(startOld(otherSitemap))).toEqual(['/old'])
    // Only a listing finds what to remove.
    if (open().keys === undefined) return
    expect((await keysIn(open())).filter((key) => key.endsWith('.state'))).toHaveLength(2)
    expect((await get(startOld(), 'sitemap.xml')).status).toBe(503)
  })

  test('old builds are cleaned up, and other keys are not', async () => {
    const store = (await openPlace())()
    await store.set('notes.txt', new Uint8Array([1]))
    const cms = fakeCms([])
    const handler = openHandler({ blog: cms.source }, { store })
    const sizes = []
    for (let round = 0; round < 5; round++) {
      cms.entries = paths(`round-${round}`, 25)
      await handler.refresh()
      sizes.push((await keysIn(store)).length)
    }
    expect(sizes.slice(2)).toEqual(Array(3).fill(sizes[1]))
    expect(await keysIn(store)).toContain('notes.txt')
    expect(handler.errors).toEqual([])
  })
}
