import { toArray } from '@sitemill/testkit/collect'
import { serve } from '@sitemill/testkit/loopback'
import { expect, test, vi } from 'vitest'
import { createHttp, parseRetryAfter, passingError } from './index.ts'

const signal = new AbortController().signal
const redirect = (location) => new Response(null, { status: 302, headers: { location } })

function client(server, service = {}, options = {}) {
  const url = new URL('/api?key=hunter2', server.url)
  const http = createHttp({ name: 'CMS', origin: url, ...service }, options)
  return { http, url, get: (read = (reply) => reply.json()) => http.request(url, { signal }, read) }
}

test('gatsbyjs/gatsby#21999: a BOM before the JSON is read as usual', async () => {
  await using server = await serve(() => new Response('\ufeff{"a":1}'))
  expect(await client(server).get()).toEqual({ a: 1 })
})

test('a dropped connection, a 5xx and a passing error in a 200 are each retried', async () => {
  const standIn = vi
    .fn(() => Response.json('fine'))
    .mockRejectedValueOnce(new Error('drop'))
    .mockReturnValueOnce(new Response('', { status: 503 }))
    .mockReturnValueOnce(Response.json('busy'))
  await using server = await serve(standIn)
  const read = (reply) => (reply.json() === 'busy' ? Promise.reject(passingError('Busy.')) : reply.json())
  expect(await client(server).get(read)).toBe('fine')
  expect(standIn).toHaveBeenCalledTimes(4)
})

test.each([
  [404, {}, 1, /CMS answered 404 for http:\S+\/api\. Check/],
  [500, {}, 2, /Gave up after 2 tries/],
  [429, { 'retry-after': '3600' }, 1, /a wait of 3600 s/],
])(
  '%i with %j is asked %i times, and the error leaves out the query',
  async (status, headers, count, message) => {
    const standIn = vi.fn(() => new Response('', { status, headers }))
    await using server = await serve(standIn)
    const error = await client(server, {}, { retries: 1 })
      .get()
      .catch((thrown) => thrown)
    expect(error.message).toMatch(message)
    expect(error.message).not.toContain('hunter2')
    expect(standIn).toHaveBeenCalledTimes(count)
  },
)

test('Retry-After is seconds or a date', () => {
  expect(parseRetryAfter('2')).toBe(2000)
  expect(parseRetryAfter(new Date(Date.now() + 3_600_000).toUTCString())).toBeGreaterThan(3_000_000)
  expect(parseRetryAfter('soon')).toBeUndefined()
})

test('credentials follow a redirect on their origin, and never leave it', async () => {
  const echo = vi.fn((request) => Response.json(request.headers.get('x-token')))
  await using other = await serve(echo)
  let target = '/moved'
  await using home = await serve((request) =>
    request.url.includes('/api') ? redirect(target) : echo(request),
  )
  const headers = { 'x-token': 'secret' }
  expect(await client(home, { headers }).get()).toBe('secret')
  target = other.url
  await expect(client(home, { headers }).get()).rejects.toThrow(/which is not on/)
  expect(echo).toHaveBeenCalledOnce()
  expect(await client(home, { headers, allowOrigins: [other.url] }).get()).toBeNull()
})

test('a redirect loop ends', async () => {
  await using server = await serve(() => redirect('/api'))
  await expect(client(server).get()).rejects.toThrow(/more than 5 times/)
})

test('a body that stalls times out, whole or streamed', async () => {
  await using server = await serve(
    () => new Response(new ReadableStream({ start: (body) => body.enqueue(Buffer.from('[')) })),
  )
  const { http, url, get } = client(server, {}, { timeout: 300, retries: 0 })
  await expect(get()).rejects.toThrow(/timed out after 300 ms/)
  await expect(http.stream(url, { signal }).then(({ body }) => toArray(body))).rejects.toThrow(/timed out/)
})

test('a header with a line break is refused without being shown', () => {
  expect(() => client({ url: 'http://127.0.0.1' }, { headers: { 'x-token': 'hunter2\nx: y' } })).toThrow(
    /^(?!.*hunter2).*"x-token"/s,
  )
})

test('every header but the plain ones counts as a secret, with and without its scheme', () => {
  const headers = { Authorization: 'Bearer abc', 'X-Gate': 'def', 'User-Agent': 'my site' }
  expect(client({ url: 'http://127.0.0.1' }, { headers }).http.secrets).toEqual(['Bearer abc', 'abc', 'def'])
})

test.each([
  [{ message: 'No such field.' }, '"No such field"'],
  [{ error: 'invalid_request', error_description: 'Bad\nlimit' }, '"invalid_request: Bad limit"'],
  [{ error: { status: 400, message: 'Invalid key \u001b[31m' } }, '"Invalid key [31m"'],
  [{ errors: [{ title: 'Bad Request', detail: 'No such sort' }] }, '"Bad Request: No such sort"'],
  [{ message: ['limit must be a number'] }, '"limit must be a number"'],
  [{ Message: 'The request is invalid' }, '"The request is invalid"'],
  [{ code: 'limit', error_message: 'Too high' }, '"limit: Too high"'],
  [{ fault: { faultstring: 'Invalid key' } }, '"Invalid key"'],
  [{ status: 'fail', data: { message: 'No such sort' } }, '"No such sort"'],
  [{ error: { type: 'INVALID_REQUEST' } }, '"INVALID_REQUEST"'],
  [{ errors: { limit: 'is too high' } }, '"limit: is too high"'],
  [{ limit: ['At most 50.'], user: 'Ann Lee', roles: ['admin'] }, '"limit: At most 50"'],
  [{ message: 'Cannot GET /api?key=hunter2 as s3cret' }, '"Cannot GET /api?*** as ***"'],
  [{ message: 'word '.repeat(500) }, `"${'word '.repeat(60).trim()}…"`],
])('a 400 with %j shows its reason', async (body, shown) => {
  await using server = await serve(() => Response.json(body, { status: 400 }))
  await expect(client(server, { headers: { 'x-token': 's3cret' } }).get()).rejects.toThrow(`/api: ${shown}.`)
})

test('white space around a token is dropped, also after its scheme', () => {
  const headers = { authorization: 'Bearer \n abc\r\n', 'x-gate': '\ufeffdef\n' }
  expect(client({ url: 'http://127.0.0.1' }, { headers }).http.secrets).toEqual(['Bearer abc', 'abc', 'def'])
})

test.each([
  [400, ''],
  [401, ' Check the credentials.'],
  [404, ' Check the URL.'],
  [409, ''],
  [500, ''],
  [503, ' Try again later, or raise "retries".'],
])('a %i has advice only if its cause is known', async (status, advice) => {
  await using server = await serve(() => Response.json({ message: 'No' }, { status }))
  await expect(client(server, {}, { retries: 0 }).get()).rejects.toHaveProperty(
    'message',
    `CMS answered ${status} for ${server.url}/api: "No".${advice}`,
  )
})
