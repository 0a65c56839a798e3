import { collectEntries } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { checkOptions, deferUnset, parseUrlOption } from '../adapter/index.ts'
import { defineSource } from '../index.ts'

const rules = { url: { is: 'string', required: "'https://cms.example.com'" }, images: { is: 'boolean' } }
const cms = (options) =>
  deferUnset(() => {
    parseUrlOption('cms()', 'url', checkOptions('cms()', options, rules).url)
    return defineSource(() => [['/a']])
  })

test.each([undefined, '', ' ', 'undefined/posts', 'https://undefined'])(
  'the address %j fails when it is read',
  async (url) => {
    const source = cms({ url })
    await expect(collectEntries(source)).rejects.toMatchObject({
      code: 'INVALID_CONFIG',
      message: expect.stringContaining('Source "pages": cms(): "url"'),
    })
  },
)

test.each([{}, { url: 'ftp://example.com' }, { url: undefined, images: 1 }, { url: undefined, imags: true }])(
  'the mistake %j fails at once',
  (options) => {
    expect(() => cms(options)).toThrow('cms(): ')
  },
)
