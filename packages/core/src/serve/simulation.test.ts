import { simulate } from '@sitemill/testkit/simulation'
import { expect, test } from 'vitest'

async function faultsOf(seeds) {
  const faults = []
  for (const seed of seeds) faults.push(await simulate(seed))
  return faults.filter(Boolean)
}

const range = (first, count) => Array.from({ length: count }, (_, index) => first + index)

test.each([1, 51, 101, 151])(
  '50 seeds from %i: whole files after every step, and a full read in the end',
  async (first) => {
    expect(await faultsOf(range(first, 50))).toEqual([])
  },
  300_000,
)

test('it fails on a store whose swap overwrites what it should refuse to', async () => {
  let fault
  for (let seed = 1; seed <= 200 && fault === undefined; seed++) fault = await simulate(seed, true)
  expect(fault).toMatch(/an older read replaced a newer one|the last good sitemap is gone|it did not settle/)
}, 300_000)
