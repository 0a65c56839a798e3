import { collectEntries, numberedPaths } from '@sitemill/testkit/collect'
import { describe, expect, test } from 'vitest'
import { defineSource } from '../index.ts'

const warningsOf = async (source, options) =>
  (await collectEntries(source, options)).warnings.map(({ message }) => message)

describe('a source with no end', () => {
  const pagesOf = (pageAt) =>
    defineSource(function* () {
      for (let turn = 0; ; turn++) yield pageAt(turn)
    })

  test.each([
    ['the same page', pagesOf(() => numberedPaths(20))],
    ['its last item', pagesOf((turn) => [{ url: `/${Math.min(turn, 5)}` }])],
    ['pages in a circle', pagesOf((turn) => numberedPaths(10, `round${turn % 7}`))],
    [
      'single entries in a circle',
      async function* () {
        for (;;) yield* numberedPaths(37)
      },
    ],
  ])('that repeats %s is an error that names it', async (_, source) => {
    await expect(collectEntries(source)).rejects.toThrow(/^Source "pages": .* no new URL.* paged\(\)/)
  })

  test('is not one that ends every page alike, or has long runs of duplicates', async () => {
    const source = defineSource(function* () {
      for (let turn = 0; turn < 4000; turn++) yield ['/first', `/${turn}`, '/last']
      for (let turn = 0; turn < 4000; turn++) yield ['/first']
    })
    expect((await collectEntries(source)).paths).toHaveLength(4002)
  })
})

test.each([999, 1000, 1001])('a function that gives %i entries at once', async (count) => {
  const query = async () => numberedPaths(count)
  const pointsToPaged = (await warningsOf(query)).map((message) => message.includes('Use paged()'))
  expect(pointsToPaged).toEqual(count === 1000 ? [true] : [])
  expect(await warningsOf(query, { minUrls: { pages: 1 } })).toEqual([])
  expect(await warningsOf(numberedPaths(count))).toEqual([])
})

describe('omissions', () => {
  const omitting = (reasons, listed) =>
    defineSource(function* ({ omit }) {
      for (const [reason, count] of Object.entries(reasons))
        for (const path of numberedPaths(count, reason)) omit(reason, path)
      yield numberedPaths(listed)
    })

  test('of most items for one reason are a warning with an example, also under strict', async () => {
    expect(await warningsOf(omitting({ noindex: 1, canonical: 403 }, 2), { strict: true })).toEqual([
      expect.stringContaining(
        'omitted 403 of its 406 items for the reason "canonical", such as /canonical/0.',
      ),
    ])
  })

  test.each([
    [{ noindex: 10 }, 10],
    [{ noindex: 10, redirect: 10 }, 1],
    [{ noindex: 4 }, 1],
    [{ option: 100 }, 1],
  ])('%j beside %i entries are none', async (reasons, listed) => {
    expect(await warningsOf(omitting(reasons, listed))).toEqual([])
  })
})

test("a function that hides a source's webhook gets a warning", async () => {
  const signed = defineSource(() => [['/a']], { webhook: async () => undefined })
  expect(await warningsOf(() => signed)).toEqual([expect.stringContaining('hides its webhook secret')])
  expect(await warningsOf(signed)).toEqual([])
  expect(await warningsOf(() => defineSource(() => [['/a']]))).toEqual([])
})
