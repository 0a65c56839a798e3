import { createSitemap } from '@sitemill/core'
import { postgres } from '@sitemill/postgres'
import { toArray } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { waitUntil } from '@sitemill/testkit/loopback'
import { startPgBouncer } from '@sitemill/testkit/pgbouncer-server'
import { startPostgresServer } from '@sitemill/testkit/postgres-server'
import pg from 'pg'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'

const database = await startPostgresServer()
const pooler = await startPgBouncer(database, { default_pool_size: 2 })
await database.sql(`
  create schema app; create schema "Odd ""'name";
  create table public.pages as select '/public' as url, 1 as id;
  create table app.pages as select '/app' as url, 1 as id;
  create table "Odd ""'name".pages as select '/odd' as url, 1 as id;
  create collation caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`)
afterAll(async () => {
  await pooler.stop()
  await database.stop()
})

const query = 'select * from pages'
const read = (connection, sql = query) => readSource(postgres({ connection, query: sql }))
const context = { signal: new AbortController().signal, warn() {}, skip() {} }
function poolOf(settings) {
  const pool = new pg.Pool(settings).on('error', () => {})
  onTestFinished(() => pool.end())
  return pool
}

describe.each([
  ['PostgreSQL', database],
  ['PgBouncer', pooler],
])('a connection string for %s', (_, { url }) => {
  it.each([
    ['schema=app&pgbouncer=true', '/app'],
    ['schema=public&connect_timeout=60&application_name=a', '/public'],
    [`schema=${encodeURIComponent(`Odd "'name`)}`, '/odd'],
    ['statement_timeout=60000&lock_timeout=60000&idle_in_transaction_session_timeout=60000', '/public'],
  ])('with ?%s reads %s, whole and by key', async (parameters, path) => {
    const source = postgres({ connection: `${url}?${parameters}`, query, key: 'id' })
    expect(await readSource(source)).toMatchObject({ urls: [path], warnings: [] })
    expect(await source.lookup(['1'], context)).toEqual([{ url: path, key: '1' }])
    expect((await read(url)).urls).toEqual(['/public'])
  })

  it.each([
    ['search_path=app', '"search_path" in "connection". To choose a schema, write ?schema=NAME.'],
    ['sslaccept=hunter2&conection_limit=1', '"sslaccept" and "conection_limit"'],
    ['schema=ap', 'no such schema'],
  ])('with ?%s warns that it has no effect', async (parameters, warning) => {
    const { urls, warnings } = await read(`${url}?${parameters}`)
    expect([urls, warnings]).toEqual([['/public'], [expect.stringContaining(warning)]])
    expect(warnings[0]).not.toContain('hunter2')
  })

  it('is held to its statement_timeout', async () => {
    await expect(read(`${url}?statement_timeout=500`, 'select pg_sleep(60) as url')).rejects.toThrow(
      'raise statement_timeout',
    )
  })

  it('is told that its password is wrong', async () => {
    const wrong = Object.assign(new URL(url), { password: 'wrong' }).href
    await expect(read(wrong)).rejects.toThrow('Check the user and the password')
  })
})

it("warns of a schema in a Pool's string, unless that schema is read anyway", async () => {
  const readOn = (schema) => read(poolOf({ connectionString: `${database.url}?schema=${schema}` }))
  expect((await readOn('app')).warnings).toEqual([expect.stringContaining('pass the connection string')])
  expect((await readOn('public')).warnings).toEqual([])
})

it('names the pooler when that refuses a setting', async () => {
  const pool = poolOf({ connectionString: pooler.url, statement_timeout: 1000 })
  for (const connection of [pool, `${pooler.url}?options=-c%20work_mem%3D8MB`])
    await expect(read(connection)).rejects.toThrow('A pooler such as PgBouncer refuses')
})

it.each([
  ['a string for a pooler', () => pooler.url],
  ['a large Pool behind a pooler', () => poolOf({ connectionString: pooler.url })],
  ['a Pool', () => poolOf({ connectionString: database.url, max: 2 })],
])('reads three sources on two connections, though the first starts last: %s', async (_, connect) => {
  const connection = connect()
  const ROWS = 60_000
  const source = (name) =>
    postgres({ connection, query: `select '/${name}/' || n as url from generate_series(1, ${ROWS}) n` })
  const countOpen = async () =>
    (await database.sql("select from pg_stat_activity where state ~ 'in trans'")).length
  const first = async () => {
    await waitUntil('the others to hold both connections', async () => (await countOpen()) === 2)
    return source('a')
  }
  const sitemap = createSitemap({ site: 'example.com', sources: { first, b: source('b'), c: source('c') } })
  expect((await toArray(sitemap.entries())).length).toBe(3 * ROWS)
  await waitUntil('every transaction to end', async () => (await countOpen()) === 0)
})

it('reads all rows when a key finds a row that is spelt otherwise', async () => {
  const sql = "select 'abc' collate caseless as id, '/a' as url"
  const source = postgres({ connection: database.url, query: sql, key: 'id' })
  expect(await source.lookup(['ABC'], context)).toBeNull()
  expect(await source.lookup(['abc'], context)).toHaveLength(1)
})
