import { expect, test } from 'vitest'
import { guard } from './guard.ts'
import { addPeak, highestOf } from './peaks.ts'

const DAY = 86_400_000
const rules = { minUrls: undefined, allowShrink: false, wayThrough: () => 'say so' }
const final = (counts) =>
  Object.fromEntries(Object.entries(counts).map(([name, urlCount]) => [name, { urlCount, duplicates: 0 }]))
const counted = (sources, highest) => ({
  total: Object.values(sources).reduce((a, b) => a + b),
  sources,
  highest,
})
const blamed = (...given) => guard(...given).refusals.map(({ source }) => source ?? 'total')

test.each([
  [{ a: 19 }, { a: 1 }, []],
  [{ a: 20 }, { a: 10 }, []],
  [{ a: 20 }, { a: 9 }, ['a']],
  [{ a: 20, b: 100 }, { a: 9, b: 9 }, ['a', 'b']],
  [{ a: 15, b: 15 }, { a: 7, b: 7 }, ['total']],
  [{ old: 1000 }, { renamed: 3 }, ['total']],
  [{ a: 5 }, { constructor: 5 }, []],
])('from %j to %j it refuses %j', (before, after, expected) => {
  expect(blamed(counted(before), final(after), rules)).toEqual(expected)
})

test('URLs that an earlier source now gives have moved, but other repeats hide no loss', () => {
  const b = { urlCount: 0, duplicates: 30 }
  expect(blamed(counted({ a: 1, b: 30 }), { ...final({ a: 31 }), b }, rules)).toEqual([])
  expect(blamed(counted({ a: 1, b: 30 }), { ...final({ a: 1 }), b }, rules)).toEqual(['b'])
})

test('allowShrink waives the baseline, but not minUrls', () => {
  const waived = { ...rules, allowShrink: true, minUrls: { b: 2 } }
  expect(blamed(counted({ a: 99, b: 99 }), final({ a: 1, b: 1 }), waived)).toEqual(['b'])
})

test('a baseline that could not be counted is a warning, and a first build is none', () => {
  expect(
    guard({ total: 0, sources: {}, unknown: 'it is down.' }, final({ a: 1 }), rules).warnings,
  ).toMatchObject([{ message: expect.stringContaining('because it is down.') }])
  expect(guard(undefined, final({ a: 1 }), rules)).toEqual({ refusals: [], warnings: [] })
})

test.each([
  [50, 0],
  [49, 1],
])('a fall from 60 to %i, after a peak of 100, gives %i warnings', (count, warnings) => {
  const verdict = guard(counted({ a: 60 }, { a: 100 }), final({ a: count }), rules)
  expect([verdict.refusals.length, verdict.warnings.length]).toEqual([0, warnings])
})

test('a peak is remembered for seven days', () => {
  let peaks
  for (const [day, count] of [
    [0, 100],
    [0, 90],
    [3, 70],
    [4, 80],
  ])
    peaks = addPeak(peaks, count, day * DAY)
  expect([7, 8, 11, 12].map((day) => highestOf(peaks, day * DAY))).toEqual([100, 80, 80, 0])
})
