import { inspect } from 'node:util'
import { readSource } from '@sitemill/testkit/conformance'
import { expect, it } from 'vitest'
import { postgres } from './index.ts'

const connection = 'postgres://app@127.0.0.1:1/site'
const query = 'select 1'

function errorOf(options) {
  try {
    postgres(options)
  } catch (error) {
    return error
  }
}

it.each([
  [{ connection }, '"query" is required'],
  [{ connection, query, batchsize: 5 }, 'Did you mean "batchSize"?'],
  [{ connection, query, batchSize: 0 }, '"batchSize" must be at least 1'],
  [{ connection, query, batchSize: '1; drop table posts' }, '"batchSize" must be a whole number'],
  [{ connection, query, path: 'blog/:slug' }, 'starts with a slash'],
  [{ connection: { host: 'localhost' }, query }, 'pass new pg.Pool(settings)'],
  [{ connection: () => {}, query }, 'for another driver or an ORM'],
])('rejects %j', (options, message) => {
  expect(errorOf(options)).toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringContaining(message),
  })
})

it.each([
  'host=localhost password=hunter2',
  'mysql://app:hunter2@localhost/site',
  'postgres://app:hunter2#1@localhost/site',
  'postgres://app:12/hunter2@localhost/site',
  'postgres://app:12?hunter2@localhost/site',
])('rejects the connection string %s without showing it', (text) => {
  const error = errorOf({ connection: text, query })
  expect(error.code).toBe('INVALID_CONFIG')
  expect(inspect(error)).not.toContain('hunter2')
})

it.each([
  ' postgresql://app:p%40ss@db.example.com:6543/site?sslmode=verify-full\n',
  'postgres://app:secret@/site?host=/var/run/postgresql',
  'postgres:///site?user=app@example.com',
  'postgres://[::1]/site',
  'socket:/var/run/postgresql?db=site',
  '/var/run/postgresql site',
])('takes the connection string %j', (text) => {
  expect(errorOf({ connection: text, query })).toBeUndefined()
})

it.each([undefined, ''])('fails for the connection %j when it is read, and not before', async (unset) => {
  const source = postgres({ connection: unset, query, key: 'id' })
  await expect(readSource(source)).rejects.toThrow('"connection" is required')
})
