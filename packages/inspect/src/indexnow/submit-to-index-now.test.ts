import { createHandler, createSitemap } from '@sitemill/core'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { indexNowStandIn } from '@sitemill/testkit/indexnow'
import type { StandIn } from '@sitemill/testkit/loopback'
import { expect, test, vi } from 'vitest'
import { submitToIndexNow } from '../index.ts'

const key = 'a1b2c3d4-key'
const asFetch = (standIn: StandIn) =>
  vi.fn<typeof fetch>(async (url, init) => standIn(new Request(url, init)))

function setUp(keyFiles = [`${SITE}/${key}.txt`, `https://example.fr/${key}.txt`]) {
  const standIn = indexNowStandIn(Object.fromEntries(keyFiles.map((url) => [url, key])))
  return { accepted: standIn.accepted, fetch: asFetch(standIn) }
}

test('each URL is sent once, by host, in batches of 10,000', async () => {
  const { accepted, fetch } = setUp()
  const urls = numberedPaths(20_001).map((path) => SITE + path)
  const result = await submitToIndexNow({
    key,
    fetch,
    urls: [...urls, new URL('https://example.fr/é#a'), urls[0]!],
  })
  expect(result.batches.map(({ host, urls, status }) => [host, urls.length, status])).toEqual([
    ['example.com', 10_000, 202],
    ['example.com', 10_000, 200],
    ['example.com', 1, 200],
    ['example.fr', 1, 202],
  ])
  expect(result.urlCount).toBe(20_002)
  expect(accepted.flatMap(({ urlList }) => urlList)).toEqual([...urls, 'https://example.fr/%C3%A9'])
  expect(fetch.mock.calls[0]![0]).toBe('https://api.indexnow.org/indexnow')
})

test('a key location is a path for every host, or a URL for its own', async () => {
  const urls = [`${SITE}/a`, 'https://example.fr/a']
  const { accepted, fetch } = setUp([
    `${SITE}/k.txt`,
    'https://example.fr/k.txt',
    `https://example.fr/${key}.txt`,
  ])
  await submitToIndexNow({ key, urls, fetch, keyLocation: '/k.txt' })
  await submitToIndexNow({ key, urls, fetch, keyLocation: `${SITE}/k.txt` })
  expect(accepted.map(({ keyLocation }) => keyLocation)).toEqual([
    `${SITE}/k.txt`,
    'https://example.fr/k.txt',
    `${SITE}/k.txt`,
    undefined,
  ])
})

test('a dry run needs no key, and it and an empty list send nothing', async () => {
  const { fetch } = setUp()
  expect(
    await submitToIndexNow({ key: undefined, urls: new Set([`${SITE}/a`]), fetch, dryRun: true }),
  ).toEqual({
    urlCount: 1,
    batches: [{ host: 'example.com', urls: [`${SITE}/a`] }],
  })
  expect(await submitToIndexNow({ key, urls: [], fetch })).toEqual({ urlCount: 0, batches: [] })
  expect(fetch).not.toHaveBeenCalled()
})

test.for([
  [400, 'malformed'],
  [403, '/<key>.txt'],
  [404, 'Check the endpoint'],
  [422, "don't belong to the host"],
  [429, 'too many requests'],
  [503, 'Try again later'],
] as const)('%i is explained', async ([status, meaning]) => {
  const fetch = asFetch(() => new Response(key, { status }))
  const error = await submitToIndexNow({ key, urls: [`${SITE}/a`], fetch, retries: 0 }).catch(
    (thrown) => thrown,
  )
  expect(error).toMatchObject({ code: 'SUBMIT_FAILED', message: expect.stringContaining(meaning) })
  expect(error.message).not.toContain(key)
})

test('a 429 is tried again, more often than a source would', async () => {
  const { fetch, accepted } = setUp()
  for (const _ of Array(4))
    fetch.mockResolvedValueOnce(new Response(null, { status: 429, headers: { 'retry-after': '0' } }))
  await submitToIndexNow({ key, urls: [`${SITE}/a`], fetch })
  expect([fetch.mock.calls.length, accepted.length]).toEqual([5, 1])
})

test.for([
  ['SiteVerificationNotCompleted', /verification of the site is not completed.*try again later/, /not valid/],
  ['UserForbiddedToAccessSite', /the key is not valid.* It said: Refused <key>\.$/m, /try again/],
] as const)('a 403 with %s names that cause', async ([errorCode, cause, otherCause]) => {
  const fetch = asFetch(() => Response.json({ errorCode, message: `Refused ${key}` }, { status: 403 }))
  const { message } = await submitToIndexNow({ key, urls: [`${SITE}/a`], fetch }).catch((thrown) => thrown)
  expect(message).toMatch(cause)
  expect(message).not.toMatch(otherCause)
})

test('a refused host is not asked again, and does not hold up the others', async () => {
  const { fetch, accepted } = setUp()
  const urls = [...numberedPaths(10_001).map((path) => `https://keyless.example${path}`), `${SITE}/a`]
  await expect(submitToIndexNow({ key, urls, fetch })).rejects.toThrow(
    /^Submitted 1 of 10,002 URLs.\nFor keyless.example: IndexNow answered 403/,
  )
  expect([fetch.mock.calls.length, accepted.length]).toEqual([2, 1])
})

test('the error has every URL that was not sent, and its message names the first of them', async () => {
  const { fetch } = setUp()
  const urls = numberedPaths(10_025).map((path) => SITE + path)
  fetch.mockResolvedValueOnce(new Response()).mockResolvedValueOnce(new Response(null, { status: 429 }))
  const { unsent, message } = await submitToIndexNow({ key, urls, fetch, retries: 0 }).catch(
    (thrown) => thrown,
  )
  expect(unsent).toEqual(urls.slice(10_000))
  expect(message.split('Not sent:\n  ')[1].split('\n  ')).toEqual([
    ...urls.slice(10_000, 10_020),
    'and 5 more',
  ])
})

test.for<[object, string]>([
  [{ key: undefined }, '"key" is required'],
  [{ key: 'short' }, '8 to 128'],
  [{ urls: `${SITE}/a` }, '"urls" must be'],
  [{ urls: { added: [] } }, '"urls" must be'],
  [{ urls: [`${SITE}/a`, '/b'] }, '"/b" is not a whole http(s) URL'],
  [{ keyLocation: 'key.txt' }, '"keyLocation" must be'],
  [{ dryrun: true }, 'Did you mean "dryRun"'],
  [{ signal: AbortSignal.abort(new Error('stopped')) }, 'stopped'],
])('%o is refused before anything is sent', async ([options, message]) => {
  const { fetch } = setUp()
  await expect(submitToIndexNow({ key, urls: [`${SITE}/a`], fetch, ...options })).rejects.toThrow(message)
  expect(fetch).not.toHaveBeenCalled()
})

test("a handler's refresh can submit its changes", async () => {
  const { fetch, accepted } = setUp()
  let pages = ['/kept', '/old']
  const handler = createHandler(createSitemap({ site: SITE, sources: { pages: () => pages } }), {
    async onRefresh({ isFirstBuild, changes }) {
      if (isFirstBuild) return
      const { added, changed, removed } = await changes()
      await submitToIndexNow({ key, urls: [...added, ...changed, ...removed], fetch })
    },
  })
  await handler.refresh()
  pages = ['/kept', '/new']
  await handler.refresh()
  await expect
    .poll(() => accepted)
    .toEqual([{ host: 'example.com', key, urlList: [`${SITE}/new`, `${SITE}/old`] }])
})
