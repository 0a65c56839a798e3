import { toArray } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { MAX_SOURCES_AT_ONCE, readSideBySide } from './side-by-side.ts'
import { sleep } from './waiting.ts'

test.each([7, 8, 9, 40])('of %i readers, eight at most run at once, and the order holds', async (count) => {
  let running = 0
  let most = 0
  const readers = Array.from(
    { length: count },
    (_, index) =>
      async function* () {
        most = Math.max(most, ++running)
        await sleep((count - index) % 4)
        yield [index]
        running--
      },
  )
  expect((await toArray(readSideBySide(readers))).flat()).toEqual(readers.map((_, index) => index))
  expect(most).toBe(Math.min(count, MAX_SOURCES_AT_ONCE))
})

test('behind a slow first reader, small ones all run, and large ones hold a bounded number of entries', async () => {
  async function startedBehindSlow(length) {
    let started = 0
    async function* slow() {
      for (let before = -1; before !== started; await sleep(20)) before = started
      yield { length: 1, started }
    }
    async function* quick() {
      started++
      yield { length }
    }
    const pages = await toArray(readSideBySide([slow, ...Array(100).fill(quick)]))
    expect(pages).toHaveLength(101)
    return pages[0].started
  }
  expect(await startedBehindSlow(1)).toBe(100)
  expect(await startedBehindSlow(40_000)).toBeLessThan(20)
})
