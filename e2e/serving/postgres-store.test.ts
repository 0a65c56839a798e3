import { inspect } from 'node:util'
import { postgres, postgresStore } from '@sitemill/postgres'
import { startPgBouncer } from '@sitemill/testkit/pgbouncer-server'
import { startPostgresServer } from '@sitemill/testkit/postgres-server'
import { run } from '@sitemill/testkit/process'
import { crawl, describeStore, openHandler, testValues } from '@sitemill/testkit/store-suite'
import pg from 'pg'
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'

const database = await startPostgresServer()
const bouncer = await startPgBouncer(database, { default_pool_size: 2 })
// end() resolves before the sockets have closed, so the server may still end them as it stops.
const pool = new pg.Pool({ connectionString: database.url }).on('error', () => {})
afterAll(async () => {
  await pool.end()
  await Promise.all([bouncer.stop(), database.stop()])
})

const dropTable = () => database.sql('drop schema if exists sitemill cascade')
beforeEach(() => dropTable())

function open(connection) {
  const store = postgresStore({ connection })
  onTestFinished(() => store.close())
  return store
}

const asUser = (name) => database.url.replace(/\/\/.*@/, `//${name}:secret@`)
const ONE = Buffer.from([1])

const placeFor = (connection) => async () => {
  await dropTable()
  return () => open(connection)
}

describeStore('postgresStore with a URL', placeFor(database.url))
describeStore('postgresStore through PgBouncer in transaction mode', placeFor(bouncer.url))
describe("postgresStore with the user's pool", () => {
  testValues(placeFor(pool))
})

test("the app's own URL works through PgBouncer, with parameters that are meant for its ORM", async () => {
  const store = open(`${bouncer.url}?pgbouncer=true&schema=app&statement_timeout=5000`)
  await store.set('key', ONE)
  expect(await open(database.url).get('key')).toEqual(ONE)
})

test('it opens the sample of its layout, which must never change', async () => {
  await database.sql(`create schema sitemill;
    create table sitemill.store (key text collate "C" primary key, value bytea not null);
    alter table sitemill.store enable row level security;
    insert into sitemill.store values ('v2.sample', decode('001f8bff', 'hex'))`)
  const store = open(database.url)
  expect(await store.swap('v2.sample', Buffer.from([0, 31, 139, 255]), ONE)).toBe(true)
  expect(await store.get('v2.sample')).toEqual(ONE)
})

test('twenty instances that start at once make one table, and one of them wins the swap', async () => {
  const swaps = Array.from({ length: 20 }, () => open(database.url).swap('key', undefined, ONE))
  expect((await Promise.all(swaps)).filter(Boolean)).toHaveLength(1)
  const tables = "select schemaname, tablename from pg_tables where schemaname !~ '^(pg_|information_)'"
  expect(await database.sql(tables)).toEqual([{ schemaname: 'sitemill', tablename: 'store' }])
})

test("Supabase's public role can't reach the table, even if it is given the schema", async () => {
  // Supabase grants each new table in `public` to it. Here it gets those of every schema.
  await database.sql(
    `create role anon login password 'secret'; alter default privileges grant all on tables to anon`,
  )
  await open(database.url).set('key', ONE)
  await expect(open(asUser('anon')).get('key')).rejects.toThrow('permission denied for schema')

  await database.sql('grant usage on schema sitemill to anon')
  const anon = open(asUser('anon'))
  expect(await anon.keys()).toEqual([])
  await anon.delete('key')
  await expect(anon.set('other', ONE)).rejects.toThrow('row-level security')
  expect(await open(database.url).keys()).toEqual(['key'])
})

test('a user who may not make a schema is told what to ask for, and that works', async () => {
  await database.sql("create role app login password 'secret'")
  const store = open(asUser('app'))
  await expect(store.get('key')).rejects.toThrow('create schema sitemill authorization YOUR_USER')
  await database.sql('create schema sitemill authorization app')
  await store.set('key', ONE)
  expect(await store.get('key')).toEqual(ONE)
})

test('a source and the store share a pool of one connection', async () => {
  const small = new pg.Pool({ connectionString: database.url, max: 1 }).on('error', () => {})
  onTestFinished(() => small.end())
  const query = "select '/post-' || n as url from generate_series(1, 30000) n"
  const sources = { blog: postgres({ connection: small, query }) }
  const handler = openHandler(sources, { store: open(small) }, { shard: {} })
  expect(await crawl(handler)).toHaveLength(30_000)
  expect(handler.errors).toEqual([])
})

test('the store connects again after the server has ended its connections', async () => {
  const store = open(`${database.url}?application_name=ended`)
  await store.set('key', ONE)
  await database.sql(
    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'ended'",
  )
  await expect.poll(() => store.get('key').catch(String), { timeout: 20_000 }).toEqual(ONE)
})

test('a script ends by itself when its work is done', async () => {
  const script = `
    import { postgresStore } from '@sitemill/postgres'
    const store = postgresStore({ connection: process.argv[1] })
    await store.set('a', new Uint8Array(1))
    console.log((await store.keys()).join())`
  const args = ['--input-type=module', '-e', script, database.url]
  expect(await run(process.execPath, args, { cwd: import.meta.dirname })).toBe('a\n')
})

test('a wrong password is an error that shows no password', async () => {
  const error = await open(database.url.replace('@', 'wrong@'))
    .get('key')
    .catch((thrown) => thrown)
  expect(error.message).toContain('password authentication failed')
  expect(inspect(error, { depth: 10 })).not.toContain(new URL(database.url).password)
})
