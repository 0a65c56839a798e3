import { existsSync } from 'node:fs'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import type { Terminal } from '../terminal/terminal.ts'
import type { Change } from './plan/changes.ts'
import type { PlannedFile } from './plan/files.ts'

interface Prettier {
  resolveConfig: (file: string) => Promise<object | null>
  format: (text: string, options: object) => string | Promise<string>
}

export async function create({ path, text }: PlannedFile, terminal: Terminal): Promise<void> {
  const formatted = await format(path, text).catch((error: unknown) => {
    terminal.warn(`The project's Prettier could not format ${path}: ${describeError(error).split('\n')[0]}`)
    return text
  })
  await attempt(`create ${path}`, async () => {
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, formatted, { flag: 'wx' })
  })
}

export async function applyChange(change: Change): Promise<void> {
  await attempt(`change ${change.path}`, () =>
    'renameTo' in change ? rename(change.path, change.renameTo) : writeFile(change.path, change.text),
  )
}

/** Next 15 lints as it builds, and many projects make Prettier's style an error there. */
async function format(path: string, text: string): Promise<string> {
  if (!existsSync('node_modules/prettier')) return text
  const prettier: Prettier = createRequire(resolve('package.json'))('prettier')
  return prettier.format(text, { ...(await prettier.resolveConfig(path)), filepath: path })
}

async function attempt(what: string, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (cause) {
    const message = `Could not ${what}: ${describeError(cause)}. Check the folder, and run "sitemill init" again.`
    throw new SitemillError('WRITE_FAILED', message, { cause })
  }
}
