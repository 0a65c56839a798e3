import { expect, test } from 'vitest'
import { digestOf } from './file-digest.ts'

const MIB = 2 ** 20
const body = new Uint8Array(2 * MIB + 5).map((_, index) => index % 251)
const digestCutAt = (cuts, bytes = body) =>
  digestOf([
    Uint8Array.of(1),
    ...[0, ...cuts].map((at, index) => bytes.subarray(at, cuts[index])),
    Uint8Array.of(2),
  ])

test("a file's digest follows its bytes, and not where its blocks end", async () => {
  const digest = await digestCutAt([MIB, 2 * MIB])
  for (const cuts of [[], [8192, MIB + 8192], [MIB - 1, MIB + 1]])
    expect(await digestCutAt(cuts)).toBe(digest)
  expect(await digestCutAt([], body.with(2 * MIB, 255))).not.toBe(digest)
})
