import { toArray } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import * as fc from 'fast-check'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, describe, expect, it } from 'vitest'
import { rest } from './index.ts'

const server = setupServer()
server.listen({ onUnhandledFrame: 'error' })
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

const url = 'https://api.example.test/posts'
const numbers = (count) => Array.from({ length: count }, (_, index) => index)
const toPath = (item) => `/${item}`
const paths = (count) => numbers(count).map(toPath)
const read = (pagination, options) =>
  readSource(rest({ url, items: 'data', entry: toPath, pagination, ...options }))

/** Gives the queries that it gets. `answer` returns a body or a whole response. */
function useApi(answer) {
  const queries = []
  server.use(
    http.get(url, ({ request }) => {
      queries.push(Object.fromEntries(new URL(request.url).searchParams))
      const reply = answer(queries.at(-1), request)
      return reply instanceof Response ? reply : Response.json(reply)
    }),
  )
  return queries
}

describe('counting', () => {
  it('keeps the query, and takes the parameter, the first page and a count from a header', async () => {
    const queries = useApi(({ p }) => Response.json(p < 2 ? [p] : [], { headers: { 'x-pages': '2' } }))
    const pagination = {
      type: 'page',
      param: 'p',
      start: 0,
      pageCount: (_, headers) => headers.get('x-pages'),
    }
    expect((await read(pagination, { url: `${url}?tag=a%26b`, items: undefined })).urls).toEqual(paths(2))
    expect(queries).toEqual([
      { tag: 'a&b', p: '0' },
      { tag: 'a&b', p: '1' },
      { tag: 'a&b', p: '2' },
    ])
  })

  it('goes on past an empty page when told the number of pages', async () => {
    useApi(({ page }) => ({ data: { 1: [0], 2: [], 3: [], 4: [1] }[page] ?? [], pages: 4 }))
    expect((await read({ type: 'page', pageCount: 'pages' })).urls).toEqual(paths(2))
  })

  it('loses nothing to a server that cuts the size but starts each page by the size asked for', async () => {
    useApi(({ page, size }) => ({
      data: numbers(25)
        .slice((page - 1) * size)
        .slice(0, Math.min(size, 10)),
    }))
    const { urls } = await read({ type: 'page', sizeParam: 'size' }, { url: `${url}?size=100` })
    expect(urls).toEqual(paths(25))
  })

  it('fails when the pages end before the total', async () => {
    useApi(({ offset }) => ({ data: numbers(20).slice(offset, +offset + 10), total: 35 }))
    await expect(read({ type: 'offset', total: 'total' })).rejects.toThrow(
      'counts 35 items, but its pages end after 20',
    )
  })

  it('does not take a refusal for the end, but says how to tell it', async () => {
    useApi(({ page }) => (page === '1' ? { data: [0], count: 1 } : new Response(null, { status: 404 })))
    await expect(read('page')).rejects.toThrow(
      '404 for page 2. If that is past its last page, set "pagination.total"',
    )
    expect((await read({ type: 'page', total: 'count' })).urls).toEqual(paths(1))
  })

  it('notices a parameter that is ignored, though the items differ in other fields', async () => {
    let views = 0
    useApi(() => ({ data: [{ id: 1, views: views++ }] }))
    await expect(read('page')).rejects.toThrow('does not advance. Check "pagination.param"')
  })

  it('loses no item when one is added and then an earlier one is deleted', async () => {
    const items = numbers(6)
    const changes = [() => {}, () => items.push(6), () => items.shift()]
    useApi(({ page }) => {
      changes.shift()?.()
      return { data: items.slice(page * 2 - 2, page * 2), total: items.length }
    })
    expect([...new Set((await read({ type: 'page', total: 'total' })).urls)]).toEqual(paths(7))
  })

  it('ends when cached pages disagree about the total', async () => {
    useApi(({ page }) => ({ data: numbers(6).slice(page * 2 - 2, page * 2), total: page === '2' ? 5 : 6 }))
    expect([...new Set((await read({ type: 'page', total: 'total' })).urls)]).toEqual(paths(6))
  })

  it.each(['page', 'offset'])(
    'by %s loses no item that stays, whatever the page size and the deletions',
    async (type) => {
      const deletions = fc.array(fc.array(fc.nat(), { maxLength: 8 }), { maxLength: 8 })
      const property = fc.asyncProperty(
        fc.nat(40),
        fc.integer({ min: 1, max: 9 }),
        deletions,
        async (count, size, rounds) => {
          const items = numbers(count)
          const left = [...rounds]
          const fetch = async (href) => {
            for (const place of left.shift() ?? []) items.splice(place % items.length, 1)
            const position = Number(new URL(href).searchParams.get(type))
            const from = type === 'page' ? (position - 1) * size : position
            return Response.json({ data: items.slice(from, from + size), total: items.length })
          }
          const { urls } = await read({ type, total: 'total' }, { fetch })
          expect(urls).toEqual(expect.arrayContaining(items.map(toPath)))
        },
      )
      await fc.assert(property, { seed: 6, numRuns: 150 })
    },
  )
})

describe('a stated end', () => {
  const slice = (items, page, size = 100) => items.slice((page - 1) * size, page * size)

  it.each([0, 1, 99, 100, 101, 120, 200, 229, 230])(
    'loses none of 230 items to a total of %i',
    async (total) => {
      useApi(({ page, offset }) => ({
        data: page ? slice(numbers(230), page) : numbers(230).slice(offset, +offset + 100),
        total,
        pages: Math.ceil(total / 100),
      }))
      for (const pagination of [
        { type: 'page', total: 'total' },
        { type: 'page', pageCount: 'pages' },
        { type: 'page', total: 'total', pageCount: 'pages' },
        { type: 'offset', total: 'total' },
      ]) {
        expect(await read(pagination)).toMatchObject({ urls: paths(230), warnings: [] })
      }
    },
  )

  it('is believed after a short page', async () => {
    const queries = useApi(({ page }) => ({ data: slice(numbers(130), page), total: 130 }))
    await read({ type: 'page', total: 'total' })
    expect(queries).toHaveLength(2)
  })

  let views = 0
  const item = (n) => ({ n, views: views++ })
  it.each([
    ['a 400', () => new Response('{"code":"invalid_page"}', { status: 400 })],
    ['a 404', () => new Response('Not found', { status: 404 })],
    ['a 204', () => new Response(null, { status: 204 })],
    ['an empty body', () => new Response('')],
    ['no array and no total', () => ({ data: null })],
    ['the last page again', () => ({ data: [item(2), item(3)], total: 4 })],
    ['the last item again', () => ({ data: [item(3)], total: 4 })],
    ['the first page again', () => ({ data: [item(0), item(1)], total: 4 })],
  ])('after a full page is confirmed by %s', async (_, pastTheEnd) => {
    useApi(({ page }) => (page > 2 ? pastTheEnd() : { data: slice(numbers(4), page, 2).map(item), total: 4 }))
    const result = await read({ type: 'page', total: 'total' }, { entry: ({ n }) => toPath(n) })
    expect(result).toMatchObject({ urls: paths(4), warnings: [] })
  })

  const refuse = (status) => () => new Response(null, { status })
  it.each([
    ...[401, 403, 429, 500, 503].map((status) => [`answered ${status}`, refuse(status)]),
    ['failed', () => Response.error()],
    ['an HTML page', () => new Response('<html>')],
    ['null', () => Response.json(null)],
    ['no count', () => ({ data: [item(3)] })],
    ['no field', () => ({ data: [{ message: 'No results' }], total: 4 })],
    ['no field', () => ({ data: [null], total: 4 })],
    ['no new URL', () => ({ data: [item(3), item(3)], total: 4 })],
  ])('stands, with a warning, when the next page ends in "%s"', async (cause, pastTheEnd) => {
    useApi(({ page, offset }) => {
      const from = page ? page * 2 - 2 : +offset
      return from >= 4 ? pastTheEnd() : { data: [item(from), item(from + 1)], total: 4 }
    })
    for (const type of ['page', 'offset']) {
      const options = { items: (body) => body.data, entry: ({ n }) => toPath(n), retries: 0 }
      expect(await read({ type, total: 'total' }, options)).toMatchObject({
        urls: paths(4),
        warnings: [expect.stringMatching(`after 4 items.*${String(cause)}`)],
      })
    }
  })

  /** Answers `status` from item `depth` on. */
  const readUpTo = (depth, { total, status, size = 100 }) => {
    useApi(({ page }) =>
      (page - 1) * size >= depth ? refuse(status)() : { data: slice(numbers(depth), page, size), total },
    )
    return read({ type: 'page', total: 'total' }, { retries: 0 })
  }

  it('that proved too low excuses a failure after a short page only', async () => {
    await expect(readUpTo(200, { total: 120, status: 500 })).rejects.toThrow('answered 500')
    expect((await readUpTo(230, { total: 120, status: 500 })).urls).toEqual(paths(230))
  })

  it.each([
    [1000, 1000, 100, 1],
    [1000, 1000, 300, 1],
    [1200, 1000, 300, 1],
    [10_000, 10_000, 2000, 1],
    [900, 900, 300, 0],
    [1100, 1100, 100, 0],
  ])(
    'with a 400 after %i items of %i, in pages of %i, warns %i times of a cap',
    async (depth, total, size, times) => {
      const { urls, warnings } = await readUpTo(depth, { total, size, status: 400 })
      expect(urls).toHaveLength(depth)
      expect(warnings).toEqual(Array(times).fill(expect.stringContaining('looks like a cap')))
    },
  )
})

describe('a walk that brings no new URL', () => {
  let requests = 0
  const walk = (pagination, slugsOf, entry = ({ slug }) => `/${slug}`) => {
    requests = 0
    const fetch = async () => {
      const data = slugsOf(++requests).map((slug) => ({ slug, views: requests }))
      return Response.json({ data, next: `?n=${requests}`, total: 1e9 })
    }
    return read(pagination, { fetch, entry })
  }
  const ways = [
    { type: 'page' },
    { type: 'offset', total: 'total' },
    { type: 'cursor', next: 'next' },
    { type: 'next-link', next: 'next' },
  ]

  it.each(ways)(
    'ends when the last page repeats, with items that vary and have no id: %j',
    async (pagination) => {
      const walking = walk(pagination, (n) => [`a${Math.min(n, 3)}`, `b${Math.min(n, 3)}`])
      await expect(walking).rejects.toThrow(/(?:does not advance|no new URL).* Check "pagination\./)
      expect(requests).toBeLessThan(60)
    },
  )

  it.each(ways)('ends when pages come round in a circle: %j', async (pagination) => {
    await expect(walk(pagination, (n) => [n % 7])).rejects.toThrow('with no new URL')
    expect(requests).toBeLessThan(60)
  })

  it('ends when "entry" leaves out everything for ever', async () => {
    await expect(
      walk(
        'page',
        (n) => [n],
        () => null,
      ),
    ).rejects.toThrow('2000 pages in a row with no new URL')
  })

  it('is not one whose items have ids and share a URL', async () => {
    const fetch = async (href) => {
      const page = Number(new URL(href).searchParams.get('page'))
      return Response.json({ data: page > 80 ? [] : [{ id: page }] })
    }
    expect((await read('page', { fetch, entry: () => '/all' })).urls).toHaveLength(80)
  })
})

it.each(['1', '2'])('shows the reason of a 400 for page %s', async (refused) => {
  useApi(({ page }) =>
    page === refused
      ? Response.json({ error: { message: 'limit must be 50 or less' } }, { status: 400 })
      : { data: [0] },
  )
  await expect(read('page')).rejects.toThrow('limit must be 50 or less')
})

describe('following', () => {
  it('stops where "hasMore" says, and fails if it promises more without a cursor', async () => {
    const pagination = {
      type: 'cursor',
      param: 'after',
      next: ({ data }) => data.at(-1),
      hasMore: 'has_more',
    }
    useApi(({ after }) =>
      after === undefined ? { data: [0], has_more: true } : { data: [1], has_more: false },
    )
    expect((await read(pagination)).urls).toEqual(paths(2))
    useApi(() => ({ data: [], has_more: true }))
    await expect(read(pagination)).rejects.toThrow('has more items, but its cursor does not advance')
  })

  it('reads a name with a dot, and stays on https when a link says http', async () => {
    const link = 'http://api.example.test:8080/posts?skip=1'
    useApi(({ skip }) => (skip ? { data: [1] } : { data: [0], '@odata.nextLink': link }))
    expect((await read({ type: 'next-link', next: '@odata.nextLink' })).urls).toEqual(paths(2))
  })

  it('refuses a link to another origin', async () => {
    useApi(() => ({ data: [0], next: 'https://other.example.test/posts' }))
    await expect(read({ type: 'next-link', next: 'next' })).rejects.toThrow('not on https://api.example.test')
  })

  it.each([
    [{ type: 'next-link', next: 'next' }, 'offset'],
    [{ type: 'next-link', next: 'next' }, 'page'],
    [{ type: 'cursor', next: 'at', param: 'skip' }, 'skip'],
    [{ type: 'cursor', next: 'at' }, 'cursor'],
    ['link-header', 'offset'],
  ])('%j with "%s" in the link loses no item that stays, when the count drops', async (pagination, param) => {
    // Under a name that tells nothing, a drop of a whole page looks like a count of what is left.
    const maxLength = param === 'cursor' ? 9 : 12
    const deletions = fc.array(fc.array(fc.nat(), { maxLength }), { maxLength: 5 })
    const property = fc.asyncProperty(fc.nat(45), deletions, async (count, rounds) => {
      const items = numbers(count)
      const left = [[], ...rounds]
      const fetch = async (href) => {
        for (const place of left.shift() ?? []) items.splice(place % items.length, 1)
        const step = param === 'page' ? 1 : 10
        const position = Number(new URL(href).searchParams.get(param))
        const from = (position / step) * 10
        const at = from + 10 < items.length ? position + step : null
        const next = at && `?${param}=${at}`
        const headers = next ? { link: `<${next}>; rel="next"` } : {}
        return Response.json(
          { count: items.length, data: items.slice(from, from + 10), next, at },
          { headers },
        )
      }
      expect((await read(pagination, { fetch })).urls).toEqual(expect.arrayContaining(items.map(toPath)))
    })
    await fc.assert(property, { seed: 3, numRuns: 100 })
  })

  it('reads no page twice where the count is of what is left after an id', async () => {
    const queries = useApi(({ after = -1 }) => {
      const left = numbers(35).filter((id) => id > after)
      return { data: left.slice(0, 10), total: left.length, next: left.length > 10 && `?after=${left[9]}` }
    })
    expect((await read({ type: 'next-link', next: 'next' })).urls).toEqual(paths(35))
    expect(queries).toHaveLength(4)
  })

  it.each([
    [{ hasNextPage: true }, {}, '"hasNextPage": true'],
    [{ totalDocs: 249 }, {}, '"totalDocs": 249'],
    [{ meta: { pagination: { total: '3' } } }, {}, '"meta.pagination.total": 3'],
    [{ links: { next: '?page=2' } }, {}, '"links.next"'],
    [{}, { 'x-total-count': '9' }, '"x-total-count": 9'],
    [{}, { 'content-range': '0-1/2500' }, '"content-range": 2500'],
    [{ meta: { last_page: 3 } }, {}, '"meta.last_page": 3'],
    [{}, { link: '<?page=2>; rel="next"' }, 'a Link header'],
    [{ hasNextPage: false, totalDocs: 2, nextPage: null, page: 1 }, {}, undefined],
    [{ totalPages: 1 }, { 'content-range': '0-1/*' }, undefined],
  ])('"none" with a reply of %j and %j warns of %s', async (more, headers, sign) => {
    useApi(() => Response.json({ data: [0, 1], ...more }, { headers }))
    const named = (await read('none')).warnings.map((message) => message.includes(`has ${sign}`))
    expect(named).toEqual(sign ? [true] : [])
  })

  it("reads no page twice where the count is of the page's own items", async () => {
    const queries = useApi(({ offset = 0 }) => {
      const data = numbers(35).slice(offset, +offset + 10)
      return { data, count: data.length, next: offset < 30 && `?offset=${+offset + 10}` }
    })
    expect((await read({ type: 'next-link', next: 'next' })).urls).toEqual(paths(35))
    expect(queries).toHaveLength(4)
  })

  it.each([
    [33, []],
    [34, [expect.stringContaining('counts 34 items, but its pages end after 30')]],
  ])('links that end after 30 of %i items warn if over a tenth is missing', async (count, warnings) => {
    useApi(({ at = 0 }) => ({
      data: numbers(30).slice(at, +at + 10),
      count,
      next: at < 20 && `?at=${+at + 10}`,
    }))
    expect((await read({ type: 'next-link', next: 'next' })).warnings).toEqual(warnings)
  })

  it('starts again when the token that it resumes from has expired', async () => {
    let age = 'old'
    useApi(({ cursor = `${age} 0` }) => {
      const [token, at] = cursor.split(' ')
      if (token !== age) return new Response(null, { status: 410 })
      return { data: [at], next: at < 3 && `${age} ${+at + 1}` }
    })
    const source = rest({ url, items: 'data', entry: toPath, pagination: { type: 'cursor', next: 'next' } })
    const context = { signal: new AbortController().signal, warn() {}, skip() {} }
    let resumeFrom
    await toArray(source.pages({ ...context, checkpoint: (cursor) => (resumeFrom = cursor) }))
    age = 'new'
    expect((await toArray(source.pages({ ...context, resumeFrom }))).flat()).toHaveLength(4)
  })

  it('finds the next link among others in a header', async () => {
    const link = `<${url}?ids=9>; rel="last"; title="a, rel=next", <${url}?ids=1,2>; rel="prefetch next"`
    useApi(({ ids }) =>
      ids ? { data: ids.split(',') } : Response.json({ data: [0] }, { headers: { link } }),
    )
    expect((await read('link-header')).urls).toEqual(paths(3))
    expect((await read('none')).urls).toEqual(paths(1))
  })

  it('warns of a "next" that misses the cursor in the reply, and not of a list that fits on one page', async () => {
    useApi(() => ({ data: [0], meta: { prev_cursor: 'a', next_cursor: 'b' } }))
    const pagination = { type: 'cursor', next: 'meta.nextCursor' }
    expect((await read(pagination)).warnings).toEqual([expect.stringContaining('be "meta.next_cursor"?')])
    useApi(() => ({ data: [0], meta: { next_id: 7 } }))
    expect((await read(pagination)).warnings).toEqual([expect.stringContaining('be "meta.next_id"?')])
    useApi(() => ({ data: [0], meta: { prev_cursor: 'a' } }))
    expect((await read(pagination)).warnings).toEqual([])
  })
})

it.each(['a.0.b', 'a[0].b', '$.a[0].b[*]', '.a[0].b[]', "a[0]['b']", '/a/0/b'])(
  'finds the items at %s',
  async (items) => {
    useApi(() => ({ a: [{ b: [0, 1] }] }))
    expect((await read('none', { items })).urls).toEqual(paths(2))
  },
)

it.each(['', '.', '$', '$[*]'])('takes %j for the reply itself', async (items) => {
  useApi(() => [0, 1])
  expect((await read('none', { items })).urls).toEqual(paths(2))
})

it('sends the headers, its own accept included, and leaves out an item for null', async () => {
  useApi((_, { headers }) => ({ data: [headers.get('accept'), null] }))
  const options = {
    headers: { accept: 'text/json' },
    entry: (item) => item && { url: `/${item}`, priority: 0 },
  }
  const { entries, omitted } = await read('none', options)
  expect([entries, omitted]).toEqual([[{ url: '/text/json', priority: 0 }], { option: 1 }])
})

it.each([
  ['none', { items: 'posts' }, 'no array at "posts". Should "items" be "data"?'],
  ['none', { items: undefined }, 'no array at the top of its reply'],
  ['none', { entry() {} }, '"entry" returned nothing'],
  ['link-header', {}, 'a Link header that cannot be read'],
  [{ type: 'page', total: 'meta.total' }, {}, 'no count at "meta.total"'],
  [{ type: 'cursor', next: 'meta' }, {}, 'no cursor at "meta"'],
  [
    { type: 'cursor', next: 'meta.page', hasMore: () => 1 },
    {},
    'no true or false at what "pagination.hasMore" reads',
  ],
  [{ type: 'next-link', next: 'meta.page' }, {}, 'no link at "meta.page"'],
])('explains a reply that does not fit %j with %j', async (pagination, options, message) => {
  useApi(() => Response.json({ data: [0], meta: { page: 2 } }, { headers: { link: 'next=2' } }))
  await expect(read(pagination, options)).rejects.toThrow(message)
})

it.each([
  [undefined, '"pagination" is required'],
  [{ next: 'a' }, '"type" is required. Choose from: page, offset, cursor, next-link, link-header, none'],
  ['pages', "Write, for example, { type: 'page', param: 'page',"],
  ['link', "Write, for example, 'link-header'."],
  [{ type: 'nextLink', path: 'next' }, "Write, for example, { type: 'next-link', next: 'links.next' }."],
  [{ kind: 'offset' }, "Write, for example, { type: 'offset',"],
  [{ type: 'cursor', path: 'meta.next' }, "Write, for example, { type: 'cursor', param: 'after', next:"],
  ['cursor', '"next" is required'],
  [{ type: 'offset', pageCount: 'pages' }, 'unknown option "pageCount". Choose from: type, param, total'],
  [{ type: 'page', pageSize: 100 }, 'Put the page size in "url"'],
])('rejects the pagination %j', (pagination, message) => {
  expect(() => read(pagination)).toThrow(message)
})
