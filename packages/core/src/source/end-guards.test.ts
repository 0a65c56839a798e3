import { expect, test } from 'vitest'
import { createProgressGuard } from './end-guards.ts'

/** How many pages pass, of 5,000 at most. */
function pagesPassed(page) {
  const check = createProgressGuard('CMS')
  for (let number = 0; number < 5000; number++) {
    try {
      check(page(number))
    } catch (error) {
      if (!error.message.includes('CMS sent')) throw error
      return number
    }
  }
  return Infinity
}

test.each([
  ['a page that repeats', () => ['/a', '/é'], 50],
  ['a cycle of pages', (number) => [`/${number % 7}`], 56],
  ['pages with no URL', () => [], 1999],
  ['repeats between empty pages', (number) => (number % 2 ? [] : ['/a']), 100],
  ['one new URL a page', (number) => ['/a', `/${number}`], Infinity],
  ['a new URL after each 49 repeats', (number) => [`/${Math.floor(number / 50)}`], Infinity],
  ['a new URL after each 1,999 empty pages', (number) => (number % 2000 ? [] : [`/${number}`]), Infinity],
])('%s', (_, page, passed) => expect(pagesPassed(page)).toBe(passed))
