import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createReplyReader } from './reply-reader.ts'

const line = fc.string({ unit: 'grapheme' }).filter((text) => !/[\r\n]/.test(text))
const bytes = fc
  .array(fc.constantFrom(0, 10, 13, 36, 42, 255), { maxLength: 40 })
  .map((list) => Buffer.from(list))
const wire = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

/** A reply, and the bytes that Redis sends for it. */
const { sent } = fc.letrec((tie) => ({
  sent: fc.oneof(
    { maxDepth: 3 },
    line.map((text) => [Buffer.from(text), wire(`+${text}\r\n`)]),
    line.map((text) => [new Error(text), wire(`-${text}\r\n`)]),
    fc.integer().map((number) => [number, wire(`:${number}\r\n`)]),
    fc.constantFrom([null, wire('$-1\r\n')], [null, wire('*-1\r\n')]),
    bytes.map((value) => [value, wire(`$${value.length}\r\n`, value, '\r\n')]),
    fc
      .array(tie('sent'), { maxLength: 4 })
      .map((items) => [
        items.map(([reply]) => reply),
        wire(`*${items.length}\r\n`, ...items.map(([, part]) => part)),
      ]),
  ),
}))

test('gives each reply once it is whole, wherever the chunks are cut', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1 })
  await fc.assert(
    fc.property(fc.array(sent), sizes, (replies, chunkSizes) => {
      const all = wire(...replies.map(([, part]) => part))
      const read = []
      const take = createReplyReader((reply) => read.push(reply))
      for (let at = 0, turn = 0; at < all.length; turn++)
        take(all.subarray(at, (at += chunkSizes[turn % chunkSizes.length])))
      expect(read).toEqual(replies.map(([reply]) => reply))
    }),
    { seed: 1, numRuns: 300 },
  )
})
