import { createClient } from '@sanity/client'
import { toArray } from '@sitemill/testkit/collect'
import { sanityClientConfig } from '@sitemill/testkit/sanity'
import { expect, it } from 'vitest'
import { sanity } from './index.ts'

const client = createClient(sanityClientConfig('http://127.0.0.1'))

it.each([
  [{ client: { projectId: 'abc123' } }, 'what createClient() returns'],
  [{ paths: undefined }, '"paths" is required'],
  [{ paths: {} }, '"paths" is empty'],
  [{ paths: { post: ':slug' } }, 'starts with a slash'],
  [{ filter: { posts: 'true' } }, 'Did you mean "post"?'],
  [{ projection: { post: ['title'] } }, '"projection.post" must be a string'],
  [{ params: { lastId: 'a' } }, "the adapter's own"],
  [{ images: ['image.asset->url'] }, 'names of fields'],
  [{ languageField: true }, 'the name of a field'],
])('rejects %j', (options, message) => {
  expect(() => sanity({ client, paths: { post: '/:slug' }, ...options })).toThrow(
    expect.objectContaining({ code: 'INVALID_CONFIG', message: expect.stringContaining(message) }),
  )
})

it.each([undefined, null])('a client that is %s fails when it is read', async (unset) => {
  const source = sanity({ client: unset, paths: { post: '/:slug' } })
  await expect(toArray(source)).rejects.toThrow('"client" is required')
})
