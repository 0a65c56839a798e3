// What the real Ghost can show too is in e2e/ghost, which runs on both.
import { followKeys, readSource } from '@sitemill/testkit/conformance'
import { ghostStandIn, signGhostWebhook } from '@sitemill/testkit/ghost'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ghost } from '../../index.ts'

const url = 'https://cms.example.test'
const site = 'https://example.com'
const key = 'content-key'
const slugged = (count) => Array.from({ length: count }, (_, index) => ({ slug: `item-${index}` }))

function open(service, options = {}, before = (_count) => {}) {
  const standIn = ghostStandIn({ key, ...service })
  const queries = []
  const fetch = async (href) => {
    before(queries.push(Object.fromEntries(new URL(href).searchParams)))
    return standIn(new Request(href))
  }
  const source = ghost({ url, key, fetch, ...options })
  return { source, queries, read: (context = { site }) => readSource(source, context) }
}

it('asks for no text, and for no page past a short one', async () => {
  const { read, queries } = open({ content: slugged(3) }, { types: ['post'] })
  await read()
  expect(queries.map(({ fields }) => fields)).toEqual(['id,slug,url,updated_at,canonical_url'])
})

it.each(['/blog', '/blog/ghost/#/posts', '/blog/ghost/api/content/'])(
  'finds a Ghost in a folder from %s',
  async (path) => {
    const { read } = open({ content: slugged(1), folder: '/blog' }, { url: url + path })
    expect((await read()).urls).toEqual(['/item-0/'])
  },
)

it('places the pages of a Ghost whose API has a host of its own', async () => {
  const content = [
    { slug: 'a', canonical: '/a/' },
    { slug: 'lost', isRouted: false },
  ]
  const home = () => 'https://pages.example.test/blog'
  const { urls, skipped } = await open({ content, folder: '/blog', home }, { url: `${url}/blog` }).read()
  expect([urls, skipped]).toEqual([['/a/'], [expect.stringContaining("none of Ghost's routes")]])
})

it.each([
  [101, 100],
  [102, 100],
  [103, 'Ghost counted 3 more posts, and then sent none.'],
])('tells a few deleted posts from a list of %i that is cut after its first page', async (length, result) => {
  const content = slugged(length)
  const { read } = open({ content }, { types: ['post'] }, (count) => count === 2 && content.splice(100))
  const outcome = await read().then(
    ({ urls }) => urls.length,
    ({ message }) => /Ghost counted.*?\./.exec(message)?.[0],
  )
  expect(outcome).toBe(result)
})

it('loses no post when an earlier one is deleted mid-walk', async () => {
  const content = slugged(250)
  const { read } = open({ content }, { types: ['post'] }, (count) => count === 2 && content.shift())
  expect(new Set((await read()).urls).size).toBe(250)
})

it.each([0, 1, 99, 100, 101])('lists the %i tags in use beside 150 that only drafts have', async (count) => {
  const tags = slugged(count + 150)
  const content = tags.flatMap(({ slug }, index) => [
    { slug, type: 'tag' },
    { slug: `on-${slug}`, tag: slug, status: index < count ? 'published' : 'draft' },
  ])
  expect((await open({ content }, { types: ['tag'] }).read()).urls).toHaveLength(count)
})

describe('a canonical', () => {
  it.each([
    [`${url}/a`, {}, ['/a/']],
    [`http://cms.example.test/a/`, {}, ['/a/']],
    [`${site}/a/`, {}, ['/a/']],
    [`${url}/a/`, { paths: { post: '/blog/:slug' } }, ['/blog/a']],
    [`${site}/blog/a/`, { paths: { post: '/blog/:slug' } }, ['/blog/a']],
    [`${site}/moved`, { entry: (item) => ({ url: item.canonical_url }) }, [`${site}/moved`]],
    [`${site}/moved`, {}, []],
    [`${site}/a/`, { paths: { post: '/blog/:slug' } }, []],
    [`${url}/a/?page=2`, {}, []],
    ['https://other.example/a/', {}, []],
  ])('of %s with %o lists %j', async (canonical, options, urls) => {
    expect((await open({ content: [{ slug: 'a', canonical }] }, options).read()).urls).toEqual(urls)
  })
})

it.each([
  [{ key: 'id:secret' }, 'is an Admin API key'],
  [{ paths: { posts: '/:slug' } }, 'Did you mean "post"?'],
  [{ types: [] }, '"types" is empty'],
])('rejects %j', (options, message) => {
  expect(() => ghost({ url, key, ...options })).toThrow(message)
})

describe('webhooks', () => {
  const { webhook } = ghost({ url, key, webhookSecret: 'hook-secret' })
  const verify = async (request) => webhook({ headers: request.headers, body: await request.clone().bytes() })

  it('must be signed, with their time', async () => {
    const payload = { post: { current: { slug: 'grüße' } } }
    expect(await verify(signGhostWebhook('hook-secret', payload, 1.7e12))).toEqual({
      id: expect.stringMatching(/^\w{64}$/),
      signedAt: 1.7e12,
    })
    expect(await verify(signGhostWebhook('other', payload))).toBeUndefined()
    const moved = signGhostWebhook('hook-secret', payload, 1.7e12)
    moved.headers.set('x-ghost-signature', `${moved.headers.get('x-ghost-signature').slice(0, -1)}1`)
    expect(await verify(moved)).toBeUndefined()
    moved.headers.delete('x-ghost-signature')
    expect(await verify(moved)).toBeUndefined()
  })

  it.each([
    [{ post: { current: { id: 'a' }, previous: {} } }, ['a']],
    [{ page: { current: {}, previous: { id: 'b' } } }, ['b']],
    [{ tag: { current: { id: 'c' } } }, undefined],
    [{ event: 'site.changed' }, undefined],
    [{ post: { current: { id: 7 } } }, undefined],
    ['null', undefined],
    ['{', undefined],
  ])('%j names the keys %j', async (payload, keys) => {
    const { keys: named } = await verify(signGhostWebhook('hook-secret', payload))
    expect(named).toEqual(keys)
  })
})

it.each([49, 50, 51, 120])('looks up %i keys, fifty to a request', async (count) => {
  const { source, read, queries } = open({ content: slugged(130) }, { types: ['post'] })
  const wanted = (await read()).entries.slice(0, count)
  queries.length = 0
  const context = { signal: new AbortController().signal, warn() {}, skip() {}, site }
  expect(
    await source.lookup(
      wanted.map((entry) => entry.key),
      context,
    ),
  ).toEqual(wanted)
  expect(queries).toHaveLength(Math.ceil(count / 50))
})

it('has what a full read gives, after any edits and their webhooks', async () => {
  const edit = fc.record(
    {
      slug: fc.constantFrom('a', 'b', 'c'),
      type: fc.constantFrom('post', 'page'),
      status: fc.constantFrom('published', 'draft'),
      tag: fc.constantFrom('news', undefined),
      canonical: fc.constantFrom('/a/', undefined),
    },
    { requiredKeys: [] },
  )
  const steps = fc.array(fc.tuple(fc.nat(3), fc.option(edit)), { maxLength: 12 })
  const property = fc.asyncProperty(steps, async (changes) => {
    const records = slugged(4)
    const content = [...records]
    const options = { webhookSecret: 'hook-secret', paths: { post: '/:primary_tag.slug/:slug' } }
    const { source, read } = open({ content }, options)
    const ids = (await read()).entries.map((entry) => entry.key)
    const copy = await followKeys(source)
    for (const [index, fields] of changes) {
      const record = Object.assign(records[index], fields)
      content.splice(0, Infinity, ...content.filter((one) => one !== record), ...(fields ? [record] : []))
      const payload = { post: { [fields ? 'current' : 'previous']: { id: ids[index] } } }
      expect(await copy.refresh(signGhostWebhook('hook-secret', payload))).toBe('by keys')
    }
    await copy.expectCurrent()
  })
  await fc.assert(property, { seed: 17, numRuns: 40 })
})
