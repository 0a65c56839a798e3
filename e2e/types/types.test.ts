import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { launch } from '@sitemill/testkit/process'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const cwd = join(import.meta.dirname, 'fixtures')
const FLAGS = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'

// A line that is marked as an error fails the compiler if it has none.
test.each([[[]], [['--exactOptionalPropertyTypes']]])(
  'right programs compile against the built packages, and slips do not, with the flags %j',
  async (more) => {
    const tsc = launch(
      join(ROOT, 'node_modules/.bin/tsc'),
      [...FLAGS.split(' '), ...more, ...readdirSync(cwd)],
      { cwd },
    )
    expect({ code: await tsc.exited, output: tsc.output() }).toEqual({ code: 0, output: '' })
  },
)
