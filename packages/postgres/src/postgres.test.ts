import { createSitemap } from '@sitemill/core'
import { readSource } from '@sitemill/testkit/conformance'
import { freePort } from '@sitemill/testkit/loopback'
import { startPglite } from '@sitemill/testkit/postgres'
import pg from 'pg'
import { afterAll, afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { postgres } from './index.ts'

const database = await startPglite()
await database.sql('create table notes (url text); create sequence tickets')
afterAll(() => database.stop())
afterEach(async () => {
  vi.unstubAllEnvs()
  await database.sql('reset all')
})

const read = (query, options) => readSource(postgres({ connection: database.url, query, ...options }))
const numbered = (prefix, count) => `select '/${prefix}/' || n as url from generate_series(1, ${count}) n`

async function finished(sources) {
  const entries = []
  for await (const entry of createSitemap({ site: 'example.com', sources, onWarning() {} }).entries())
    entries.push(entry)
  return entries
}

async function connectClient() {
  const client = new pg.Client(database.url)
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

describe('rows', () => {
  it('binds parameters as values', async () => {
    const slug = "'; drop table notes; -- a/b"
    const { urls } = await read('select $1::text as slug, $2::int as year;', {
      params: [slug, 2024],
      path: '/:year/:slug',
    })
    expect(urls).toEqual([`/2024/${encodeURIComponent(slug)}`])
  })

  it('skips a row with no value, and names it', async () => {
    const query = "select * from (values (7, null), (8, '/a')) as t (id, url)"
    expect(await read(query)).toMatchObject({ urls: ['/a'], skipped: [expect.stringContaining('id 7')] })
    const { skipped } = await read("select unnest(array['a', 'b', '']) as slug", {
      path: '/:slug',
      batchSize: 2,
    })
    expect(skipped).toEqual([expect.stringContaining('row 3')])
  })

  it('gives "path" and "entry" the parsed row', async () => {
    const { entries } = await read(
      `select n, '{"cover":"/c.png"}'::jsonb as seo from generate_series(1, 3) n`,
      {
        path: ({ n }) => (n === 1 ? null : `/p/${n}`),
        entry: ({ n, seo }, entry) => (n === 2 ? null : { ...entry, images: [seo.cover] }),
      },
    )
    expect(entries).toEqual([{ url: '/p/3', images: ['/c.png'] }])
  })

  it('lets "entry" alone make the URL', async () => {
    expect((await read('select 1 as n', { entry: ({ n }) => ({ url: `/${n}` }) })).urls).toEqual(['/1'])
  })

  it.each([
    ['select 1 as id, 2 as slug', {}, 'no column "url", only: id, slug'],
    ['select 1 as id where false', { path: '/:slug' }, 'no column "slug", only: id'],
    ['select url from nots', {}, 'relation "nots" does not exist. Check "query"'],
    ['select $1::text as url', {}, 'one value for each'],
    ['delete from notes returning url', {}, 'must be one SELECT'],
    ["select '/a' as url; commit; drop table notes", {}, 'must be one SELECT'],
    ["select '/' || nextval('tickets') as url", {}, 'read-only transaction'],
    ['select url from notes for update', {}, 'read-only transaction'],
  ])('explains what is wrong with %s', async (query, options, message) => {
    await expect(read(query, options)).rejects.toThrow(message)
  })

  it('gives no advice where the cause is unknown', async () => {
    await expect(read('select 1 / 0 as url')).rejects.toThrow(/failed: division by zero\.$/)
  })

  it('says that nothing listens', async () => {
    const connection = `postgres://127.0.0.1:${await freePort()}/site`
    await expect(read('select 1', { connection })).rejects.toThrow(
      /ECONNREFUSED.*Check the host and the port/,
    )
  })
})

describe('dates', () => {
  const DATES = `
    select '/timestamp' as url, timestamp '2024-03-05 23:30:00' as last_modified, null::date as lastmod, null::timestamptz as "updatedAt"
    union all select '/date', null, date '2024-03-05', null
    union all select '/timestamptz', null, null, timestamptz '2024-03-05 23:30:00-02'
    union all select '/none', null, null, null
    union all select '/infinity', 'infinity', null, null
    union all select '/minus-infinity', null, '-infinity', null
    union all select '/bc', null, null, '0044-03-15 12:00 BC'`
  const RIGHT = [/^2024-03-05T23:30:00(\.000)?Z$/, /^2024-03-05$/, /^2024-03-06T01:30:00(\.000)?Z$/]

  const RIGHT_DATES = [...RIGHT.map((date) => expect.stringMatching(date)), ...Array(4).fill(undefined)]

  async function datesOn(connection) {
    const entries = await finished({ db: postgres({ connection, query: DATES }) })
    return entries.map(({ lastModified }) => lastModified)
  }

  it.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])(
    'are the same on a machine in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone)
      expect(await datesOn(database.url)).toEqual(RIGHT_DATES)
    },
  )

  it("are the same in any session's zone and DateStyle, which stay as they were", async () => {
    const client = await connectClient()
    await client.query("set timezone = 'Asia/Kathmandu'; set datestyle = 'SQL, DMY'; begin")
    expect(await datesOn(client)).toEqual(RIGHT_DATES)
    expect((await client.query('show datestyle')).rows).toEqual([{ DateStyle: 'SQL, DMY' }])
    await client.query('rollback')
  })

  it("ignore the user's parsers, which other types keep", async () => {
    for (const type of ['DATE', 'TIMESTAMP', 'TIMESTAMPTZ', 'INT8'].map((name) => pg.types.builtins[name])) {
      const usual = pg.types.getTypeParser(type)
      pg.types.setTypeParser(type, () => 'theirs')
      onTestFinished(() => pg.types.setTypeParser(type, usual))
    }
    expect(await datesOn(database.url)).toEqual(RIGHT_DATES)
    expect((await read('select 1::bigint as id', { path: '/:id' })).urls).toEqual(['/theirs'])
  })

  it.each(['1709681400', '1709681400000::bigint', '1709681400.0'])(
    'may be the epoch time %s',
    async (time) => {
      const [entry] = await finished({
        db: postgres({ connection: database.url, query: `select '/' as url, ${time} as updated_at` }),
      })
      expect(entry.lastModified).toMatch(RIGHT[0])
    },
  )
})

describe("the user's client", () => {
  it('is left open, outside a transaction, and with no listener added', async () => {
    const client = await connectClient()
    expect((await read(numbered('a', 5), { connection: client, batchSize: 2 })).urls).toHaveLength(5)
    await expect(read('select 1 / 0', { connection: client })).rejects.toThrow('division by zero')
    await client.query('select 1')
    expect([client.getTransactionStatus(), client.listenerCount('error')]).toEqual(['I', 0])
  })

  it('keeps its own transaction, writable and unharmed by a failure', async () => {
    const client = await connectClient()
    await client.query("begin; insert into notes values ('/unsaved')")
    expect((await read('select url from notes', { connection: client })).urls).toEqual(['/unsaved'])
    await expect(read("select nextval('tickets') as url", { connection: client })).rejects.toThrow(
      'read-only',
    )
    await client.query("insert into notes values ('/more')")
    expect((await client.query('select from pg_cursors')).rowCount).toBe(0)
    expect((await client.query('select from notes')).rowCount).toBe(2)
    await client.query('rollback')
    expect(await database.sql('select from notes')).toEqual([])
  })

  it('is not rolled back when its transaction has failed already', async () => {
    const client = await connectClient()
    await expect(client.query('begin; select 1 / 0')).rejects.toThrow('division by zero')
    await expect(read('select 1', { connection: client })).rejects.toThrow('roll that back first')
    await expect(client.query('select 1')).rejects.toThrow('transaction is aborted')
    await client.query('rollback')
  })

  it('must be connected', async () => {
    await expect(read('select 1', { connection: new pg.Client(database.url) })).rejects.toThrow(
      'client.connect()',
    )
  })

  it("serves readers side by side, and one's failure spares the others", async () => {
    const options = { connection: await connectClient(), batchSize: 3 }
    const [first, failing, last] = await Promise.allSettled([
      read(numbered('a', 20), options),
      read("select '/' || 1 / (8 - n) as url from generate_series(1, 20) n", options),
      read(numbered('c', 30), options),
    ])
    expect(first.value.urls).toEqual(Array.from({ length: 20 }, (_, index) => `/a/${index + 1}`))
    expect(failing.reason.message).toContain('division by zero')
    expect(last.value.urls).toHaveLength(30)
    expect(database.isInTransaction()).toBe(false)
  })
})

describe("the user's pool", () => {
  it('serves a reader while another that is paused holds its only client', async () => {
    const pool = new pg.Pool({ connectionString: database.url, max: 1 })
    onTestFinished(() => pool.end())
    for await (const _ of postgres({ connection: pool, query: numbered('a', 10), batchSize: 2 })) {
      expect((await read(numbered('b', 5), { connection: pool })).urls).toHaveLength(5)
      break
    }
    expect([pool.totalCount, pool.idleCount, database.isInTransaction()]).toEqual([1, 1, false])
  })

  it('gets back a client that came after the reader gave up waiting', async () => {
    const pool = new pg.Pool({ connectionString: database.url, max: 1 })
    onTestFinished(() => pool.end())
    const held = await pool.connect()
    const source = postgres({ connection: pool, query: numbered('a', 1) })
    await expect(readSource(source, { signal: AbortSignal.timeout(20) })).rejects.toThrow('timeout')
    held.release()
    expect((await pool.query('show transaction_read_only')).rows).toEqual([{ transaction_read_only: 'off' }])
  })
})

it('fails a recursive query that goes round in a circle', async () => {
  const circle = `with recursive up(n) as (select 0 union all select (n + 1) % 3 from up) select n from up`
  await expect(read(circle, { path: '/:n' })).rejects.toThrow(/no new URL.*circle of parents/)
})
