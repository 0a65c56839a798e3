import { expect, test, vi } from 'vitest'
import { applyEntryOption, compilePath, linkTranslations } from './index.ts'

const onlyEnglish = (_, entry) => (entry.url.startsWith('/fr') ? null : entry)

test("each null of the user's options is one omission, and a fault is none", () => {
  const [omit, skip] = [vi.fn(), vi.fn()]
  const version = (language, url) => ({ language, item: {}, entry: { url } })
  applyEntryOption(onlyEnglish, {}, { url: '/a' }, omit)
  applyEntryOption(onlyEnglish, {}, { url: '/fr/a' }, omit)
  linkTranslations(onlyEnglish, [version('en', '/b'), version('fr', '/fr/b')], 'en', omit)
  linkTranslations(onlyEnglish, [version('fr', '/fr/c')], 'en', omit)
  for (const rule of [() => null, () => undefined, '/:slug'])
    compilePath('cms()', 'path', rule)({}, { label: 'post 1', skip, omit })
  expect(omit.mock.calls).toEqual([['option', '/fr/a'], ['option', '/fr/b'], ['option', '/fr/c'], ['option']])
  expect(skip).toHaveBeenCalledTimes(2)
})

// The test runner fails on a rejection that nothing handles.
test('an async function that rejects is reported as the mistake that it is', () => {
  const rejecting = () => Promise.reject(new Error('unhandled'))
  const skip = vi.fn()
  expect(() => applyEntryOption(rejecting, {}, { url: '/a' })).toThrow('returned a promise for /a')
  expect(compilePath('cms()', 'path', rejecting)({}, { label: 'post 1', skip })).toBeNull()
  expect(skip).toHaveBeenCalledOnce()
})
