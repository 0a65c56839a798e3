import { seeded } from '@sitemill/testkit/arbitraries'
import * as fc from 'fast-check'
import picomatch from 'picomatch/posix.js'
import { expect, test } from 'vitest'
import { compileGlob, fixedStartOf } from './glob.ts'

const NAMES = ['a', 'b', 'ab', 'c', '1', '12', 'a.pdf', 'b.c.pdf', '.a', 'a-1', 'a+b']
const PATHS = NAMES.flatMap((one) => [
  `/${one}`,
  ...NAMES.flatMap((two) => [`/${one}/${two}`, `/${one}/${two}/a`, `/a/${one}/b/${two}`]),
])
const SEGMENTS = [
  ...'a b ab a.pdf a+b * ** a* *b *.pdf *.* .* a** **b ? a? ?? *-* a-? *a*'.split(' '),
  ...'[a-c] [0-9] [0-9]+ [0-9]* [^a] [^0-9]* a[a-c] [12][0-9] [[:digit:]]* [[:alpha:]]'.split(' '),
  ...'{a,b} {a,ab}* *.{pdf,c} {a,b/a} a{,b} {a,{b,c}} {1..3} {a..b} {a*,1} {a} {a,b}.pdf {a/**,b} {**/a,**/b}'.split(
    ' ',
  ),
  ...'(a|b) (a|b)? a(b)? (a|b)+ @(a|b) +(a|b) *(a|b)b a?(b) +([0-9]) !(a) !(a|b)'.split(' '),
  ...String.raw`!(a).pdf !(*.c).pdf (\d+) \d a\.pdf a\+b (?:a|b) a) a]`.split(' '),
]
const matching = (regExp, paths) => PATHS.filter((_, index) => regExp?.test(paths[index]))

test('wildcards match what they match in picomatch', () => {
  const globs = fc.array(fc.constantFrom(...SEGMENTS), { minLength: 1, maxLength: 3 })
  const bare = PATHS.map((path) => path.slice(1))
  const property = fc.property(globs, (segments) => {
    const glob = segments.join('/')
    expect(matching(compileGlob(`/${glob}`), PATHS)).toEqual(
      matching(picomatch.makeRe(glob, { dot: true }), bare),
    )
  })
  void fc.assert(property, seeded(1000))
})

test('every match has the fixed start of its pattern', () => {
  const routes = ['[id]', '[[id]]', ':id?', ':rest*', '[[...rest]]', '(shop)', 'a-:id', 'a|b']
  const globs = fc.array(fc.constantFrom(...SEGMENTS, ...routes), { minLength: 1, maxLength: 3 })
  const property = fc.property(globs, (segments) => {
    const glob = `/${segments.join('/')}`
    const start = fixedStartOf(glob)
    expect(matching(compileGlob(glob), PATHS).filter((path) => !path.startsWith(start))).toEqual([])
  })
  void fc.assert(property, seeded(1000))
})
