import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { sha256, webSha256 } from './bytes.ts'

test("Node's hash is the web's, also for half of a surrogate pair", async () => {
  const data = fc.oneof(
    fc.uint8Array(),
    fc.array(fc.uint8Array()),
    fc.string({ unit: 'binary' }),
    fc.constant('a\ud800'),
  )
  const property = fc.asyncProperty(data, async (value) => {
    expect(await sha256(value)).toBe(await webSha256(value))
  })
  await fc.assert(property, { seed: 6 })
})
