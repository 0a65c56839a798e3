import { expect, test } from 'vitest'
import { csvRow } from './csv.ts'

test.for([
  ['=HYPERLINK("a")', `"'=HYPERLINK(""a"")"`],
  ['+1', "'+1"],
  [' -1', "' -1"],
  ['@a', "'@a"],
  ['\t=1', '\\u0009=1'],
  ['a\r\n=1', 'a\\u000d\\u000a=1'],
  ['/a;=1', `"/a;'=1"`],
  ['/a?b=-1', '/a?b=-1'],
])('%j is written as %s', ([text, field]) => expect(csvRow([text, -1, null])).toBe(`${field},-1,`))
