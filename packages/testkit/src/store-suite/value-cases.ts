import { expect, test } from 'vitest'
import type { Lack, OpenPlace } from './place.ts'

const bytes = (text: string): Uint8Array => new TextEncoder().encode(text)
const text = (value: Uint8Array | undefined): string | undefined => value && new TextDecoder().decode(value)

export function testValues(openPlace: OpenPlace, lacks: readonly Lack[] = []): void {
  test('says whether it can swap', async () => {
    const store = (await openPlace())()
    expect(store.swap !== undefined && store.isAtomic !== false).toBe(!lacks.includes('swap'))
  })

  test('gives back every byte, until the key is deleted', async () => {
    const open = await openPlace()
    const store = open()
    const value = Uint8Array.from({ length: 70_000 }, (_, index) => index).subarray(3)
    expect(await store.get('v1.a')).toBeUndefined()

    await store.set('v1.a', value)
    await store.set('v1.b', bytes('{"looks":"like JSON"}'))
    await store.set('v1.c', bytes('1234'))
    expect(Buffer.compare((await open().get('v1.a'))!, value)).toBe(0)
    expect(text(await open().get('v1.b'))).toBe('{"looks":"like JSON"}')
    expect(text(await open().get('v1.c'))).toBe('1234')

    await store.delete('v1.a')
    await store.delete('v1.never')
    expect(await open().get('v1.a')).toBeUndefined()
    expect(await open().get('v1.b')).toBeDefined()
  })

  test('takes a value as large as it says, or else of 3 MB', async () => {
    const store = (await openPlace())()
    const value = Buffer.alloc(store.maxValueBytes ?? 3_000_000, 'large \u00ff')
    await store.set('large', value)
    expect(Buffer.compare((await store.get('large'))!, value)).toBe(0)
  })

  if (!lacks.includes('keys')) testListing(openPlace)
  if (lacks.includes('swap')) testOverwriting(openPlace)
  else testSwapping(openPlace)
}

function testListing(openPlace: OpenPlace): void {
  test('lists its keys, or those with a prefix', async () => {
    const open = await openPlace()
    const store = open()
    expect(await store.keys!()).toEqual([])
    for (const key of ['v1.a', 'v1.ab', 'v1.b', 'v2.a']) await store.set(key, bytes(key))
    await store.delete('v1.b')
    expect((await open().keys!()).toSorted()).toEqual(['v1.a', 'v1.ab', 'v2.a'])
    // A store may give other keys too.
    expect(await open().keys!('v1.a')).toEqual(expect.arrayContaining(['v1.a', 'v1.ab']))
  })
}

function testOverwriting(openPlace: OpenPlace): void {
  test('gives the value that was written last', async () => {
    const open = await openPlace()
    await open().set('key', bytes('one'))
    await open().set('key', bytes('two'))
    expect(text(await open().get('key'))).toBe('two')
  })
}

function testSwapping(openPlace: OpenPlace): void {
  test('swaps only from the expected value', async () => {
    const store = (await openPlace())()
    expect(await store.swap!('key', bytes(''), bytes('no'))).toBe(false)
    expect(await store.swap!('key', undefined, bytes('one'))).toBe(true)
    expect(await store.swap!('key', undefined, bytes('no'))).toBe(false)
    expect(await store.swap!('key', bytes('two'), bytes('no'))).toBe(false)
    expect(await store.swap!('key', bytes('one'), bytes('two'))).toBe(true)
    expect(text(await store.get('key'))).toBe('two')
  })

  test('loses no swap when many race', async () => {
    const open = await openPlace()
    const countToFive = async (): Promise<void> => {
      const store = open()
      for (let done = 0; done < 5;) {
        const old = await store.get('count')
        if (await store.swap!('count', old, bytes(String(Number(text(old) ?? 0) + 1)))) done++
      }
    }
    await Promise.all(Array.from({ length: 6 }, countToFive))
    expect(text(await open().get('count'))).toBe('30')
  })
}
