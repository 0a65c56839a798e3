import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { optionError } from '../options/check-options.ts'
import { sleep } from '../source/waiting.ts'
import { isSameValue, type Store } from '../store/store.ts'
import { toFolderPath } from './folder-path.ts'
import { unlessMissing } from './unless-missing.ts'

/**
 * Keeps builds in a folder, which outlasts a restart and which the processes of one machine can share.
 * The folder is made on the first write. Files that are not the store's are left alone.
 *
 * @example
 * const handler = createHandler(sitemap, { store: fileStore('.cache/sitemap') })
 */
export function fileStore(dir: string | URL | undefined): Store {
  if (!(dir instanceof URL) && (typeof dir !== 'string' || dir.trim() === '')) {
    const hint = 'If it comes from the environment, is the variable set?'
    throw optionError(
      'fileStore()',
      `"dir" is required. Write, for example, fileStore('.cache/sitemap'). ${hint}`,
    )
  }
  const folder = resolve(toFolderPath('fileStore()', 'dir', dir))
  const get: Store['get'] = (key) => unlessMissing(readFile(join(folder, key)))
  const remove: Store['delete'] = (key) => rm(join(folder, key), { force: true })
  const list = async (): Promise<string[]> => (await unlessMissing(readdir(folder))) ?? []
  const set: Store['set'] = async (key, value) => {
    await mkdir(folder, { recursive: true })
    await writeFile(join(folder, key), value)
  }

  // A writer stages its value, removes all that others have staged, compares, and renames. Of two writers at
  // once, one sees the other: either it removes that one's file, whose rename then fails, or it reads the new
  // value. There is no lock, so a writer that is killed or frozen holds up nobody.
  const swap: Store['swap'] = async (key, expected, value) => {
    const prefix = `.staged.${key}.`
    for (let attempt = 1; ; attempt++) {
      const own = prefix + crypto.randomUUID()
      await set(own, value)
      for (const name of await list()) if (name.startsWith(prefix) && name !== own) await remove(name)
      if (!isSameValue(await get(key), expected)) return remove(own).then(() => false)
      if (await unlessMissing(rename(join(folder, own), join(folder, key)).then(() => true))) return true
      await sleep(Math.random() * 10 * attempt)
    }
  }
  return {
    get,
    set,
    swap,
    delete: remove,
    keys: async (prefix = '') =>
      (await list()).filter((name) => name.startsWith(prefix) && !name.startsWith('.')),
  }
}
