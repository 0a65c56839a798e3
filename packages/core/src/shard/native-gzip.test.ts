import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { webGzip } from './gzip.ts'
import { nativeGzip } from './native-gzip.ts'

test("it opens what the web's streams pack, and they open what it packs", async () => {
  const part = fc
    .tuple(fc.string(), fc.nat(30_000))
    .map(([text, times]) => new TextEncoder().encode(text.repeat(times)))
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 3 }),
    fc.boolean(),
    async (parts, isQuick) => {
      const plain = Buffer.concat(parts)
      for (const [packer, opener] of [
        [nativeGzip(), webGzip],
        [webGzip, nativeGzip()],
      ]) {
        expect(plain.equals(await opener.unpack(await packer.pack(parts, isQuick), plain.length))).toBe(true)
      }
    },
  )
  await fc.assert(property, { seed: 5, numRuns: 20 })
})
