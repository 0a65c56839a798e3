import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { crawl, fakeCms, inBackground, openHandler, SITE, skipAhead } from '@sitemill/testkit/store-suite'
import { describe, expect, test, vi } from 'vitest'
import { verifyHmac } from '../../adapter/index.ts'
import { defineSource, memoryStore } from '../../index.ts'

function signedSource(cms, secret) {
  const webhook = async ({ headers, body }) => {
    const [time, signature] = headers.get('signature')?.split(' ') ?? []
    const isSigned = await verifyHmac({ secret, message: [`${time}.`, body], signature, encoding: 'hex' })
    return isSigned ? { signedAt: Number(time) } : undefined
  }
  return defineSource(
    async function* () {
      yield await cms.source()
    },
    { webhook },
  )
}

function signed(secret, body = '{}', time = Date.now()) {
  const signature = `${time} ${createHmac('sha256', secret).update(`${time}.${body}`).digest('hex')}`
  return { body, headers: { signature } }
}

const bearer = (secret, headers = {}) => ({ headers: { authorization: `Bearer ${secret}`, ...headers } })

async function setUp(options = {}) {
  const [blog, shop, table] = [fakeCms(['/post']), fakeCms(['/product']), fakeCms(['/row'])]
  const sources = {
    blog: signedSource(blog, 'blog-key'),
    shop: signedSource(shop, 'shop-key'),
    table: table.source,
  }
  const store = memoryStore()
  const [handler, other] = [1, 2].map(() =>
    openHandler(sources, { store, webhookSecret: 'shared\n', ...options }),
  )
  await handler.refresh()
  const background = inBackground()
  const post = async (init, { query = '', to = handler } = {}) =>
    (
      await to.webhook(
        new Request(`${SITE}/hook${query}`, { method: 'POST', ...init }),
        background.firstOnly(),
      )
    ).status
  const newReads = async () => {
    await background.done()
    return [blog, shop, table].map(({ reads }) => reads - 1)
  }
  return { blog, shop, handler, other, post, newReads }
}

describe('a signed webhook', () => {
  test('is answered before its source is, and refreshes no other, however stale', async () => {
    const { shop, handler, post, newReads } = await setUp({ maxAge: 60 })
    skipAhead(61)
    shop.entries.push('/new')
    const read = shop.holdNextRead()
    expect(await post(signed('shop-key'))).toBe(202)
    read.release()
    expect(await newReads()).toEqual([0, 1, 0])
    expect(await crawl(handler)).toContain('/new')
  })

  test.each([
    ['a wrong signature', () => signed('wrong'), 401],
    ['no signature', () => ({ body: '{}' }), 401],
    ['a changed body', () => ({ ...signed('blog-key'), body: '{ }' }), 401],
    ['a stale signature', () => signed('blog-key', '{}', Date.now() - 301_000), 401],
    ['a signature from the future', () => signed('blog-key', '{}', Date.now() + 400_000), 401],
    ['a time that is no number', () => signed('blog-key', '{}', 'soon'), 401],
    ['an oversized body', () => signed('blog-key', 'x'.repeat(1_048_577)), 413],
    ['a GET', () => ({ ...bearer('shared'), method: 'GET' }), 405],
    ['a wrong shared secret', () => bearer('share'), 401],
  ])('with %s refreshes nothing', async (_, init, status) => {
    const { post, newReads } = await setUp()
    expect(await post(init())).toBe(status)
    expect(await newReads()).toEqual([0, 0, 0])
  })

  test('with an endless body is refused at the cap', async () => {
    const { post } = await setUp({ maxWebhookBytes: 5000 })
    let sent = 0
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array((sent++, 1000))),
    })
    expect(await post({ body, duplex: 'half' })).toBe(413)
    expect(sent).toBeLessThan(10)
  })

  test('that is repeated, to any instance, is accepted and causes no rebuild', async () => {
    const { other, post, newReads } = await setUp()
    const delivery = signed('blog-key')
    await post(delivery)
    expect(await newReads()).toEqual([1, 0, 0])
    expect([await post(delivery), await post(delivery, { to: other })]).toEqual([202, 202])
    expect(await newReads()).toEqual([1, 0, 0])
  })

  test('in a burst shares a refresh with the rest', async () => {
    const { other, post, newReads } = await setUp()
    const burst = Array.from({ length: 30 }, (_, index) =>
      post(signed('blog-key', `${index}`), index % 2 ? { to: other } : {}),
    )
    expect(new Set(await Promise.all(burst))).toEqual(new Set([202]))
    // A second, if a loaded machine spreads the burst.
    expect((await newReads())[0]).toBeOneOf([1, 2])
  })

  test('in a burst is not refreshed piecemeal by the requests in between', async () => {
    const { handler, post, newReads } = await setUp()
    for (let index = 0; index < 10; index++) {
      await post(signed('blog-key', `${index}`))
      await crawl(handler)
    }
    // More, if a loaded machine spreads the burst.
    expect((await newReads())[0]).toBeLessThan(4)
  })

  test('in a burst shares its calls to the store too', async () => {
    const store = memoryStore()
    const get = vi.fn((key) => sleep(5).then(() => store.get(key)))
    const { post, newReads } = await setUp({ store: { ...store, get } })
    await Promise.all(Array.from({ length: 200 }, () => post(bearer('shared'))))
    await newReads()
    expect(get.mock.calls.length).toBeLessThan(100)
  })

  test.each(['handler', 'other'])('that reaches %s during a refresh is not lost', async (receiver) => {
    const setting = await setUp()
    const { blog, handler, post, newReads } = setting
    const read = blog.holdNextRead()
    await post(signed('blog-key', 'first'))
    await read.begun
    blog.entries.push('/late')
    await post(signed('blog-key', 'second'), { to: setting[receiver] })
    read.release()
    expect(await newReads()).toEqual([2, 0, 0])
    // An instance trusts for a moment the state that it has just seen.
    await expect.poll(() => crawl(handler)).toContain('/late')
  })

  test('whose refresh fails is tried again by a later request', async () => {
    const { blog, handler, post } = await setUp({ background: false })
    blog.entries.push('/new')
    blog.isDown = true
    expect(await post(signed('blog-key'))).toBe(202)
    expect(handler.errors).toMatchObject([{ source: 'blog' }])
    blog.isDown = false
    skipAhead(3)
    expect(await crawl(handler)).toContain('/new')
  })

  test('refreshes each source that knows its signature, even after a check that throws', async () => {
    const cms = fakeCms(['/'])
    const broken = defineSource(() => [], { webhook: () => Promise.reject(new Error('a bug')) })
    const handler = openHandler(
      { broken, a: signedSource(cms, 'key'), b: signedSource(cms, 'key') },
      { background: false },
    )
    await handler.refresh()
    await handler.webhook(new Request(SITE, { method: 'POST', ...signed('key') }))
    expect(cms.reads).toBe(4)
    expect(handler.errors).toMatchObject([{ message: 'Source "broken": its webhook check threw: a bug' }])
  })
})

describe('the shared secret', () => {
  test.each([
    ['?source=table', 202, [0, 0, 1]],
    ['?source=table&source=blog', 202, [1, 0, 1]],
    ['', 202, [1, 1, 1]],
    ['?source=tables', 400, [0, 0, 0]],
  ])('with "%s" gives %i', async (query, status, reads) => {
    const { post, newReads } = await setUp()
    expect(await post(bearer('shared'), { query })).toBe(status)
    expect(await newReads()).toEqual(reads)
  })

  test('ignores an Idempotency-Key that it has seen', async () => {
    const { post, newReads } = await setUp()
    for (const [key, reads] of [
      ['a', 1],
      ['a', 1],
      ['b', 2],
    ]) {
      await post(bearer('shared', { 'idempotency-key': key }), { query: '?source=table' })
      expect(await newReads()).toEqual([0, 0, reads])
    }
  })

  test.each([undefined, '', ' '])('given as %j lets nobody in', async (webhookSecret) => {
    const { post } = await setUp({ webhookSecret })
    expect([await post({}), await post(bearer('')), await post(bearer('undefined'))]).toEqual([401, 401, 401])
  })
})
