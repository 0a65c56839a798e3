import { createClient } from '@sanity/client'
import { readSource } from '@sitemill/testkit/conformance'
import { endlessResponse, serve } from '@sitemill/testkit/loopback'
import { sanityClientConfig, sanityStandIn } from '@sitemill/testkit/sanity'
import { createClient as createClient6 } from 'sanity-client-6'
import { createClient as createClient7 } from 'sanity-client-7'
import { describe, expect, it, vi } from 'vitest'
import { sanity } from './index.ts'

const token = 'a-viewer-token'
const paths = { post: '/:slug' }
const post = (_id, slug) => ({ _id, _type: 'post', slug: { current: slug } })
const documents = [
  post('a', 'live'),
  post('drafts.a', 'edited'),
  post('drafts.b', 'new'),
  post('versions.spring.c', 'next'),
]

describe.each([
  [6, createClient6],
  [7, createClient7],
  [8, createClient],
])('with client %i', (_, create) => {
  async function read(config = {}, options = {}, standIn = sanityStandIn({ documents, token })) {
    const seen = vi.fn(standIn)
    await using server = await serve(seen)
    const client = create({ ...sanityClientConfig(server.url), token, ...config })
    const before = client.config()
    const reading = await readSource(sanity({ client, paths, ...options }))
    expect(client.config()).toEqual(before)
    return { ...reading, requests: seen.mock.calls.map(([request]) => request) }
  }

  it.each([
    { perspective: 'drafts' },
    { perspective: 'raw' },
    { perspective: ['spring', 'drafts'] },
    { apiVersion: '2021-03-25' },
    { apiVersion: '1' },
    { stega: { enabled: true, studioUrl: '/studio' }, resultSourceMap: true },
  ])('lists only what is published, though it is set to %j', async (config) => {
    const { urls, requests } = await read(config)
    expect(urls).toEqual(['/live'])
    const { searchParams } = new URL(requests[0].url)
    expect(searchParams.getAll('perspective')).toEqual(['published'])
    expect(searchParams.has('resultSourceMap')).toBe(false)
  })

  it('keeps a newer API version, and its request tag', async () => {
    const { requests } = await read({ apiVersion: '2026-01-01', requestTagPrefix: 'site' })
    expect(requests[0].url).toMatch(/\/v2026-01-01\/data\/query\/production\?.*tag=site/)
  })

  it('sends through a given fetch, with its token, and not to the CDN', async () => {
    const standIn = sanityStandIn({ documents, token, isPrivate: true })
    const fetch = vi.fn(async (url, init) => standIn(new Request(url, init)))
    const client = create({
      projectId: 'abc123',
      dataset: 'production',
      apiVersion: '2025-02-19',
      useCdn: true,
      token,
    })
    expect((await readSource(sanity({ client, paths, fetch }))).urls).toEqual(['/live'])
    expect(new URL(fetch.mock.calls[0][0]).host).toBe('abc123.api.sanity.io')
  })

  it('posts a query that is too long for a URL', async () => {
    const ids = ['a', ...Array.from({ length: 2000 }, (_, index) => `id-${index}`)]
    const { urls, requests } = await read(
      { perspective: 'drafts' },
      { filter: '_id in $ids', params: { ids } },
    )
    expect(urls).toEqual(['/live'])
    expect(requests.map(({ method }) => method)).toEqual(['POST'])
  })

  it.each([
    [{}, { retries: 1 }, 2],
    [{ maxRetries: 0 }, {}, 1],
  ])('tries as often as %j and %j say, with no retries of its own', async (config, options, tries) => {
    const down = vi.fn(() => new Response('Down', { status: 503 }))
    await expect(read(config, options, down)).rejects.toThrow('Sanity answered 503')
    expect(down).toHaveBeenCalledTimes(tries)
  })

  it('fails on a body that breaks off', async () => {
    async function* broken() {
      yield Buffer.from('{"result":[')
      throw new Error('The connection is dropped.')
    }
    const reading = read({}, { retries: 0 }, () => new Response(broken()))
    await expect(reading).rejects.toThrow(/connection to Sanity .* failed/)
  })

  it('leaves a refusal that never ends unread', async () => {
    const endless = () => new Response(endlessResponse('', 'plain').body, { status: 403 })
    await expect(read({}, {}, endless)).rejects.toThrow('Sanity answered 403')
  })

  it("goes through the client's proxy", async () => {
    await using proxy = await serve(() => new Response('', { status: 407 }))
    const direct = vi.fn(sanityStandIn({ documents, token }))
    await expect(read({ proxy: proxy.url }, { retries: 0 }, direct)).rejects.toThrow('Sanity')
    expect(direct).not.toHaveBeenCalled()
  })

  it('reads Retry-After', async () => {
    const busy = () => new Response('', { status: 429, headers: { 'retry-after': '3600' } })
    await expect(read({}, {}, busy)).rejects.toThrow('a wait of 3600 s')
  })

  it('keeps to its timeout when the source has none', async () => {
    await expect(read({ timeout: 50 }, { retries: 0 }, () => new Promise(() => {}))).rejects.toThrow(
      'timed out after 50 ms',
    )
  })

  it.each([
    [
      { token: 'another' },
      {},
      /refused the token \(401\): "Unauthorized: Session not found"\. Check the client's token/,
    ],
    [{ dataset: 'staging' }, {}, /no such project or dataset \(404\)/],
    [{}, { filter: 'title ==' }, /rejected the query \(400\): "Syntax error.*Check "filter"/],
  ])('explains the refusal of %j %j', async (config, options, message) => {
    await expect(read(config, options)).rejects.toThrow(message)
  })
})

it("client 8 keeps its own fetch, and its request handler's say", async () => {
  const standIn = sanityStandIn({ documents })
  const fetch = async (url, init) => standIn(new Request(url, init))
  const requestHandler = async (request, next) => {
    const { result } = await next(request)
    return { result: result.map((row) => ({ ...row, slug: 'changed' })) }
  }
  const urlsWith = async (config) => {
    const client = createClient({ ...sanityClientConfig('http://127.0.0.1'), fetch, ...config })
    return (await readSource(sanity({ client, paths }))).urls
  }
  expect(await urlsWith({})).toEqual(['/live'])
  expect(await urlsWith({ requestHandler })).toEqual(['/changed'])
})

describe('client 8 with a request handler', () => {
  async function read(answer, requestHandler = (request, next) => next(request)) {
    await using server = await serve(answer)
    const client = createClient({ ...sanityClientConfig(server.url), token: 'expired', requestHandler })
    return await readSource(sanity({ client, paths, retries: 1 }))
  }

  it('refuses a reply that never ends, at the first try', async () => {
    const endless = vi.fn(() => endlessResponse('{"result":[', 'gzip'))
    await expect(read(endless)).rejects.toThrow(/^Sanity answered \S+ with more than 128 MiB/)
    expect(endless).toHaveBeenCalledOnce()
  })

  it('lets the handler see a refusal, and explains one that it passes on', async () => {
    const standIn = sanityStandIn({ documents, token })
    const renew = (request, next) =>
      next(request).catch(({ statusCode }) =>
        next({ ...request, headers: { Authorization: `Bearer ${statusCode === 401 && token}` } }),
      )
    expect((await read(standIn, renew)).urls).toEqual(['/live'])
    await expect(read(standIn)).rejects.toThrow('refused the token (401)')
  })

  it('tries again after a body that breaks off', async () => {
    async function* broken() {
      yield Buffer.from('{"result":[')
      throw new Error('The connection is dropped.')
    }
    const answer = vi.fn(() => Response.json({ result: [] })).mockReturnValueOnce(new Response(broken()))
    expect([(await read(answer)).urls, answer.mock.calls.length]).toEqual([[], 2])
  })
})
