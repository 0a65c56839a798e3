import pg from 'pg'
import { expect, test } from 'vitest'
import { postgresStore } from '../index.ts'

// What needs a server is in e2e/serving.

test.each([
  [{ connection: 'localhost:5432' }, /^postgresStore\(\).*must be a connection string/],
  [{ connection: 'postgres://user:12/hunter2@localhost/db' }, /^(?!.*hunter).*Percent-encode/],
  [{ connection: new pg.Client() }, /a Pool of the pg package/],
  [{ connection: { host: 'localhost' } }, /a Pool of the pg package/],
  [{ conection: 'postgres://localhost' }, /Did you mean "connection"/],
])('rejects bad options (%#)', (options, message) => {
  expect(() => postgresStore(options)).toThrow(message)
})

test.each([undefined, '', ' '])(
  'the address %j fails when the store is used, and not before',
  async (connection) => {
    const store = postgresStore({ connection })
    await expect(store.get('key')).rejects.toThrow(/"connection" is required.*is the variable set/)
  },
)
