import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CODES } from './codes.ts'

test('the reference lists every code, in order, with its severity', () => {
  const page = readFileSync(new URL('../../../../docs/reference/findings.md', import.meta.url), 'utf8')
  const listed = Array.from(page.matchAll(/^- `([A-Z\d_]+)` \(([\w ]+)\):/gm), ([, code, severity]) => [
    code,
    severity,
  ])
  expect(listed).toEqual(
    Object.entries(CODES).map(([code, { severity, isAdvisory }]) => [
      code,
      isAdvisory ? 'advisory warning' : severity,
    ]),
  )
})
