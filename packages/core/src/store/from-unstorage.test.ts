import { describeStore } from '@sitemill/testkit/store-suite'
import { createStorage } from 'unstorage'
import memoryDriver from 'unstorage/drivers/memory'
import { expect, test } from 'vitest'
import { fromUnstorage } from './from-unstorage.ts'

const drivers = {
  'keeps bytes': () => memoryDriver(),
  'keeps only text': () => ({ ...memoryDriver(), getItemRaw: undefined, setItemRaw: undefined }),
  'gives an ArrayBuffer': () => {
    const driver = memoryDriver()
    return { ...driver, getItemRaw: (key) => driver.getItemRaw(key)?.slice().buffer }
  },
}

for (const [kind, driver] of Object.entries(drivers)) {
  describeStore(
    `fromUnstorage, on a driver that ${kind},`,
    () => {
      const storage = createStorage({ driver: driver() })
      return () => fromUnstorage(storage)
    },
    ['swap'],
  )
}

test('stays under its own base', async () => {
  const storage = createStorage()
  await storage.setItem('sessions:a', 'kept')
  const store = fromUnstorage(storage)
  await store.set('key', new Uint8Array([1]))
  expect(await store.keys()).toEqual(['key'])
  expect(await storage.getKeys()).toEqual(['sessions:a', 'sitemill:key'])
})

test.each([undefined, {}, memoryDriver()])('rejects what is not a storage (%#)', (value) => {
  expect(() => fromUnstorage(value)).toThrow('pass the result of createStorage({ driver })')
})
