import { collectEntries, numberedPaths, toArray } from '@sitemill/testkit/collect'
import { describe, expect, test, vi } from 'vitest'
import { paged } from '../index.ts'

const idsTo = (count) => Array.from({ length: count }, (_, index) => index + 1)
const table = (ids, options = {}) =>
  paged({
    start: 0,
    page(after) {
      const items = ids.filter((id) => id > after).slice(0, 10)
      return { items, next: items.at(-1) }
    },
    entry: (id) => `/${String(id)}`,
    ...options,
  })
const quiet = { signal: new AbortController().signal, warn() {}, skip() {} }

test.each([1, 9, 10, 11, 30])('lists %i items', async (count) => {
  const { paths, warnings } = await collectEntries(table(idsTo(count)))
  expect(paths).toEqual(idsTo(count).map((id) => `/${id}`))
  expect(warnings).toEqual([])
})

test('neither a short or empty page nor a falsy cursor is the end', async () => {
  const pages = new Map([
    [undefined, { items: ['/a'], next: 0 }],
    [0, { items: [], next: '' }],
    ['', { items: ['/b'], next: 0n }],
    [0n, { items: ['/c'], next: null }],
  ])
  const source = paged({ start: undefined, page: (cursor) => pages.get(cursor), entry: (path) => path })
  expect((await collectEntries(source)).paths).toEqual(['/a', '/b', '/c'])
})

test('entry gives a path, an entry, several or none, and each item that is left out is counted once', async () => {
  const made = [
    () => '/a',
    () => ({ url: '/b' }),
    () => ['/c', '/d'],
    () => null,
    ({ omit }) => omit('noindex'),
  ]
  const source = table(idsTo(5), { entry: (id, context) => made[id - 1](context) })
  const omit = vi.fn()
  expect((await toArray(source.pages({ ...quiet, omit }))).flat()).toEqual(['/a', { url: '/b' }, '/c', '/d'])
  expect(omit.mock.calls.map(([reason]) => reason)).toEqual(['option', 'noindex'])
})

test.each([
  [{ page: () => ({ items: null }) }, '"page" gave null as "items"'],
  [{ page: () => [1] }, '"page" gave an array. Return { items, next }'],
  [{ page: () => ({ items: [1], next: 0 }) }, 'does not advance'],
  [{ page: (at) => ({ items: [1], next: { id: ((at.id ?? 0) + 1) % 3 } }) }, 'does not advance'],
  [{ page: () => ({ items: [1], next: new Date() }) }, 'an instance of Date'],
  [{ page: () => ({ items: [1], next: NaN }) }, 'holds NaN'],
  [{ page: () => ({ items: [1], total: {} }) }, 'must be a count'],
  [{ entry: () => undefined }, '"entry" returned nothing'],
  [{ page: () => ({ items: [1], nextCursor: 1 }) }, 'gave "nextCursor" and no "next"'],
  [{ entry: async () => '/a' }, '"entry" returned a promise'],
  [{ entry: () => Promise.reject(new Error('unhandled')) }, '"entry" returned a promise'],
])('a slip is an error that names the source (%#)', async (options, message) => {
  const error = await collectEntries(table([1], options)).catch((thrown) => thrown)
  expect(error).toMatchObject({ code: 'SOURCE_FAILED', source: 'pages' })
  expect(error.message).toContain(message)
})

describe('total', () => {
  const stating = (total, count) =>
    collectEntries(paged({ start: 0, page: () => ({ items: numberedPaths(count), total }), entry: String }))

  test('an end well before it is an error, and one a little before it a warning', async () => {
    await expect(stating(1000n, 899)).rejects.toThrow('counts 1000 items, but its pages end after 899')
    expect((await stating(1000, 900)).warnings).toHaveLength(1)
    expect((await stating(1000, 990)).warnings).toEqual([])
    expect((await stating(1000, 1001)).warnings).toEqual([])
  })

  test('a walk that resumes counts what came before', async () => {
    const upTo = (end) =>
      table([], {
        page: (at) => ({ items: idsTo(10), next: at + 10 < end ? at + 10 : null, total: at ? null : 50 }),
      })
    const checkpoint = vi.fn()
    await toArray(upTo(50).pages({ ...quiet, checkpoint }))
    const [resumeFrom] = checkpoint.mock.calls[1]
    expect(await toArray(upTo(50).pages({ ...quiet, resumeFrom }))).toHaveLength(3)
    await expect(toArray(upTo(30).pages({ ...quiet, resumeFrom }))).rejects.toThrow('end after 30')
  })
})

test.each([
  [{ pages: 199_998, items: 0 }, '200,000 pages'],
  [{ pages: 1, items: 19_999_998 }, '20 million items'],
])('a list may reach its limit, but not pass it, however often it resumes (%#)', async (counts, limit) => {
  const read = (pages) => {
    const source = table([], { page: (at) => ({ items: [at], next: at < pages ? at + 1 : null }) })
    return toArray(source.pages({ ...quiet, resumeFrom: { next: 1, ...counts } }))
  }
  expect(await read(2)).toHaveLength(2)
  await expect(read(Infinity)).rejects.toThrow(`has no end after ${limit}`)
})

test("lookup's items go through entry, and null asks for a full read", async () => {
  const entry = (id) => ({ url: `/${id}`, key: id })
  const looking = (lookup) => table([], { entry, lookup }).lookup(['7'], quiet)
  expect(await looking((keys) => keys.map(Number))).toEqual([{ url: '/7', key: 7 }])
  expect(await looking(() => null)).toBeNull()
  await expect(looking(() => ({}))).rejects.toThrow('"lookup" gave an object')
})

test("a library's wrapped error also shows its cause, without secrets", async () => {
  const cause = new Error('connect ECONNREFUSED as s3cret')
  const page = () => Promise.reject(new Error('Failed query', { cause: new Error('Retried', { cause }) }))
  await expect(collectEntries(table([], { page, secrets: ['s3cret'] }))).rejects.toThrow(
    'Failed query (caused by: connect ECONNREFUSED as ***)',
  )
})
