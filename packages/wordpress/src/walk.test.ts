import { seeded } from '@sitemill/testkit/arbitraries'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { atPageBreak, PAGE_SIZE, walk, type Page } from './walk.ts'

type Item = { id: number }
const range = (length: number, step = 1) => Array.from({ length }, (_, index) => (index + 1) * step)

/** A page as WordPress gives it: hidden items count, and past the end the total is 0. */
function pageOf(
  ids: number[],
  offset: number,
  { size = PAGE_SIZE, isHidden = (_id: number): boolean => false } = {},
) {
  const slice = ids.slice(offset, offset + size)
  const total = slice.length === 0 ? 0 : ids.length
  const items = slice.filter((id) => !isHidden(id)).map((id) => ({ id }))
  return { items, total, totalPages: Math.ceil(total / size) }
}

async function walkIds(
  read: (offset: number, size: number) => Page<Item> | Promise<Page<Item>>,
  isNumbered = false,
) {
  const ids: number[] = []
  // A numbered page can only start at a multiple of its size.
  const readPage = async ({ offset, size }) => read(isNumbered ? offset - (offset % size) : offset, size)
  for await (const items of walk({ warn() {} }, 'post', readPage, isNumbered ? atPageBreak : undefined))
    ids.push(...items.map(({ id }) => id))
  return ids
}

describe('walk', () => {
  it('yields each post that stays published once, whatever changes and whichever request is answered first', async () => {
    const change = fc.record({
      isDeletion: fc.boolean(),
      from: fc.integer({ min: 0, max: 1800 }),
      length: fc.oneof(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 900 })),
    })
    const scenario = fc.record({
      size: fc.oneof(fc.nat(3), fc.nat(900), fc.nat(900)),
      changesBeforeEachAnswer: fc.array(fc.array(change, { maxLength: 2 }), { maxLength: 14, size: 'max' }),
      hasTotals: fc.boolean(),
      isNumbered: fc.boolean(),
    })
    await fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        scenario,
        async (scheduler, { size, changesBeforeEachAnswer, hasTotals, isNumbered }) => {
          const live = new Set(range(size, 2))
          const untouched = new Set(live)
          let answers = 0
          const ids = await scheduler.waitFor(
            walkIds(async (offset, pageSize) => {
              await scheduler.schedule(Promise.resolve())
              for (const { isDeletion, from, length } of changesBeforeEachAnswer[answers++] ?? []) {
                for (const id of range(length).map((index) => from + index)) {
                  if (isDeletion) [live, untouched].forEach((set) => set.delete(id))
                  else live.add(id)
                }
              }
              const page = pageOf(
                [...live].sort((a, b) => a - b),
                offset,
                { size: pageSize },
              )
              return hasTotals ? page : { ...page, total: undefined, totalPages: undefined }
            }, isNumbered),
          )
          expect(ids.filter((id) => untouched.has(id))).toEqual([...untouched])
          expect(new Set(ids).size).toBe(ids.length)
        },
      ),
      seeded(1500),
    )
  })

  it('crosses any runs of posts that are counted but not shown, at any page size', async () => {
    const runs = fc.array(fc.tuple(fc.nat(600), fc.nat(320)), { maxLength: 4 })
    await fc.assert(
      fc.asyncProperty(fc.nat(700), runs, fc.constantFrom(100, 100, 20, 10), async (count, hidden, size) => {
        const isHidden = (id: number) => hidden.some(([from, length]) => id >= from && id < from + length)
        const ids = await walkIds((offset) => pageOf(range(count), offset, { size, isHidden }))
        expect(ids).toEqual(range(count).filter((id) => !isHidden(id)))
      }),
      seeded(1000),
    )
  })

  it('reads numbered pages past hidden terms, and past a total that leaves out parents', async () => {
    const runs = fc.array(fc.tuple(fc.nat(600), fc.nat(320)), { maxLength: 3 })
    await fc.assert(
      fc.asyncProperty(fc.nat(2500), runs, fc.nat(2500), async (count, hidden, parents) => {
        const isHidden = (id: number) => hidden.some(([from, length]) => id >= from && id < from + length)
        const total = hidden.length > 0 ? count : Math.max(count - parents, Math.min(count, 1))
        const read = (offset: number, size: number) => ({
          ...pageOf(range(count), offset, { size, isHidden }),
          total,
          totalPages: Math.ceil(total / size),
        })
        expect(await walkIds(read, true)).toEqual(range(count).filter((id) => !isHidden(id)))
      }),
      seeded(1000),
    )
  })

  it('fails when a list claims to go on for ever, but shows nothing more', async () => {
    const read = (offset: number) => ({ ...pageOf(range(10), offset), total: 1e12, totalPages: 1e10 })
    await expect(walkIds(read)).rejects.toThrow('no new URL')
  })

  it.each([0, 3, 100, 150, 400, 5000])(
    'reads all 250 posts when a cache says that there are %i',
    async (total) => {
      const totalPages = Math.ceil(total / PAGE_SIZE)
      expect(await walkIds((offset) => ({ ...pageOf(range(250), offset), total, totalPages }))).toEqual(
        range(250),
      )
    },
  )

  it('keeps three requests in flight, and wastes none on a quiet site', async () => {
    let requests = 0
    let open = 0
    let mostOpen = 0
    await walkIds(async (offset) => {
      requests++
      mostOpen = Math.max(mostOpen, ++open)
      await new Promise((resolve) => setImmediate(resolve))
      open--
      return pageOf(range(1900), offset)
    })
    expect({ requests, mostOpen }).toEqual({ requests: 20, mostOpen: 3 })
  })

  it.each([
    [100, 150],
    [2, 5],
  ])('fails when every offset gives the same %i of %i posts', async (length, total) => {
    const page = { ...pageOf(range(length), 0), total, totalPages: Math.ceil(total / length) }
    await expect(walkIds(() => page)).rejects.toThrow('its pages do not advance')
  })

  it('fails when a plugin overrides the order', async () => {
    await expect(walkIds((offset) => pageOf([3, 1, 2], offset))).rejects.toThrow(
      'does not order "post" by id',
    )
  })

  it('fails when the pages never join up', async () => {
    const ids = range(1000)
    await expect(walkIds((offset) => pageOf(ids, offset && offset + 500))).rejects.toThrow(
      'its pages do not advance',
    )
  })
})
