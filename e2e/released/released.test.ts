// The first promise: a program written against a release keeps working. Its files are never edited.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratchFolder } from '@sitemill/testkit/process'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const RELEASES = [
  {
    release: 'ed10cd8',
    programs: ['names.mts', 'program.mts'],
    hash: 'f29318f86eebdd49bd8210744bb010afb48828db8144b9baee63679c01ba190c',
  },
  {
    release: '0788021',
    programs: ['names.mts', 'types.mts', 'config.mts', 'program.mts'],
    hash: '8d0b377b35ca4975203f7bd783732d0078ce1ae03f23c4b6c8a2fe2bcd4bed91',
  },
]

describe.each(RELEASES)('release $release', ({ release, programs, hash }) => {
  const cwd = join(import.meta.dirname, 'fixtures', release)
  const read = (name) => readFileSync(join(cwd, name), 'utf8')

  test('the program and the output that its release gave are as they were', () => {
    const files = [...programs, 'output.txt'].map(read)
    expect(createHash('sha256').update(files.join()).digest('hex')).toBe(hash)
  })

  test('it type-checks', async () => {
    const flags =
      '--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --types node'
    expect(await run(join(ROOT, 'node_modules/.bin/tsc'), [...flags.split(' '), ...programs], { cwd })).toBe(
      '',
    )
  })

  test('it gives the same output', async () => {
    await using folder = await scratchFolder()
    const args = ['program.mts', folder.path, join(ROOT, 'packages/cli/dist/bin.js')]
    expect(await run(process.execPath, args, { cwd })).toBe(read('output.txt'))
  })
})
