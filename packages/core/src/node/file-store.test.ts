import { readdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run, scratchFolder } from '@sitemill/testkit/process'
import { describeStore, get, openHandler } from '@sitemill/testkit/store-suite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fileStore } from './file-store.ts'

describeStore('fileStore', async () => {
  const folder = await scratchFolder()
  // Retried, since a clean-up may still be at work in it.
  onTestFinished(() => vi.waitFor(folder[Symbol.asyncDispose]))
  return () => fileStore(join(folder.path, 'not', 'there', 'yet'))
})

test('loses no swap between processes', async () => {
  await using folder = await scratchFolder()
  const script = `
    import { fileStore } from ${JSON.stringify(new URL('file-store.ts', import.meta.url))}
    const store = fileStore(process.argv[1])
    for (let done = 0; done < 100; ) {
      const old = await store.get('count')
      if (await store.swap('count', old, Buffer.from(String(Number(old ?? 0) + 1)))) done++
    }`
  await Promise.all(
    [1, 2, 3].map(() => run(process.execPath, ['--input-type=module', '-e', script, folder.path])),
  )
  expect(String(await fileStore(pathToFileURL(folder.path)).get('count'))).toBe('300')
})

test('what a killed writer left holds up nobody, and is removed', async () => {
  await using folder = await scratchFolder()
  await writeFile(join(folder.path, '.staged.key.killed'), 'half')
  expect(await fileStore(folder.path).swap('key', undefined, new Uint8Array([1]))).toBe(true)
  expect(await readdir(folder.path)).toEqual(['key'])
})

test('a folder that can not be made is a clear error', async () => {
  await using folder = await scratchFolder()
  await writeFile(join(folder.path, 'file'), '')
  const handler = openHandler({ pages: ['/'] }, { store: fileStore(join(folder.path, 'file', 'cache')) })
  expect((await get(handler, 'sitemap.xml')).status).toBe(200)
  expect(handler.errors).toMatchObject([
    { code: 'STORE_FAILED', message: expect.stringContaining('ENOTDIR') },
  ])
})

test.each([undefined, '', 3])('rejects the folder %j', (dir) => {
  expect(() => fileStore(dir)).toThrow('"dir" is required')
})
