import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { launch } from '@sitemill/testkit/process'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const cwd = join(import.meta.dirname, 'fixtures')
const FLAGS = '--noEmit --strict --skipLibCheck --module nodenext --types node'
const TYPESCRIPT_5 = join(ROOT, 'packages/testkit/node_modules/typescript-5/bin/tsc')
const TYPESCRIPT_7 = join(ROOT, 'node_modules/typescript/bin/tsc')

// A line that is marked as an error fails the compiler if it has none.
test.each([
  ['TypeScript 5', TYPESCRIPT_5, ['--declaration']],
  ['TypeScript 7', TYPESCRIPT_7, ['--ignoreConfig']],
  ['stricter flags', TYPESCRIPT_7, ['--ignoreConfig', '--exactOptionalPropertyTypes', '--declaration']],
])('right programs compile against the built packages, and slips do not, with %s', async (_, bin, more) => {
  const tsc = launch(process.execPath, [bin, ...FLAGS.split(' '), ...more, ...readdirSync(cwd)], { cwd })
  expect({ code: await tsc.exited, output: tsc.output() }).toEqual({ code: 0, output: '' })
})
