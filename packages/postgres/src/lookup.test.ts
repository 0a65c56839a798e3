import { followKeys, readSource } from '@sitemill/testkit/conformance'
import { startPglite } from '@sitemill/testkit/postgres'
import * as fc from 'fast-check'
import pg from 'pg'
import { afterAll, expect, it } from 'vitest'
import { postgres } from './index.ts'

const database = await startPglite()
const connection = new pg.Client(database.url)
await connection.connect()
afterAll(async () => {
  await connection.end()
  await database.stop()
})
await connection.query(`
  create table posts (id int, locale text, slug text, parent int, status text, updated_at timestamptz);
  create table photos (post int, file text);
  create view newest as select distinct on (slug) * from posts order by slug, updated_at desc;
  create view live as select * from posts where slug <> 'a';
  create function "Parent of"(int) returns text stable language sql as 'select min(slug) from posts where id = $1';
  create function latest() returns setof posts language plpgsql as 'begin return query select * from posts order by updated_at desc limit 2; end';
  create function shout(text) returns text immutable language plpgsql as 'begin return upper($1); end'`)

const source = (query, options) => postgres({ connection, query, key: 'id', path: '/:slug', ...options })
const context = { signal: new AbortController().signal, warn() {}, skip() {} }

const anyId = fc.integer({ min: 1, max: 4 })
const edit = fc.record({
  id: anyId,
  locale: fc.constantFrom('en', 'fr'),
  slug: fc.constantFrom('a', 'b', "c'", null),
  parent: anyId,
  status: fc.constantFrom('published', 'published', 'draft', 'deleted'),
})

it.each([
  ['select * from posts where status = $1 order by id; -- all of them', 'by keys'],
  [
    'select *, (select file from photos where post = id limit 1) from posts where status = $1 -- no end',
    'by keys',
  ],
  ['select id, shout(slug) as slug from live left join photos on post = id where status = $1', 'by keys'],
  ['select *, array(select file from photos where post = id) from posts where status = $1', 'by keys'],
  ['select min(id) as id, slug from posts where status = $1 group by slug', 'whole'],
  ["select min(id) as id, 'a' as slug from posts where status = $1", 'whole'],
  ['select * from newest where status = $1', 'whole'],
  [
    'select * from posts where status = $1 and id not in (select post from photos order by file limit 2)',
    'whole',
  ],
  ['select * from posts where status = $1 and id not in (select post from photos)', 'by keys'],
  ['select * from latest() where status = $1', 'whole'],
  ['select id, "Parent of"(parent) as slug from posts where status = $1', 'whole'],
  ['select * from posts where status = $1 order by updated_at offset 1', 'whole'],
  [
    'with p as (select * from posts) select p.id, up.slug from p join p up on up.id = p.parent where p.status = $1',
    'whole',
  ],
  ['select * from posts where status = $1 order by updated_at desc limit 2', 'whole'],
  ['select distinct on (slug) * from posts where status = $1 order by slug, updated_at', 'whole'],
  ['select id, rank() over (order by updated_at) as slug from posts where status = $1', 'whole'],
  [
    'select p.id, up.slug || p.slug as slug from posts p join posts up on up.id = p.parent where p.status = $1',
    'whole',
  ],
])('after any edits and their keys, it holds what a full read gives: %s', async (query, way) => {
  const entry = ({ slug, locale }, { url, lastModified }) =>
    slug === 'b' ? null : { url: `/${locale}${url}`, lastModified }
  const property = fc.asyncProperty(fc.array(edit, { minLength: 5, maxLength: 10 }), async (edits) => {
    await connection.query('truncate posts')
    const copy = await followKeys(source(query, { params: ['published'], entry }))
    for (const [step, { id, locale, slug, parent, status }] of edits.entries()) {
      await connection.query('delete from posts where id = $1 and locale = $2', [id, locale])
      const values = [id, locale, slug, parent, status, new Date(Date.UTC(2025, 0, step))]
      if (status !== 'deleted')
        await connection.query('insert into posts values ($1, $2, $3, $4, $5, $6)', values)
      expect(await copy.refresh([`${id}`])).toBe(way)
      await copy.expectCurrent()
    }
  })
  await fc.assert(property, { seed: 17, numRuns: way === 'whole' ? 1 : 5 })
})

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'

it.each([
  ['9007199254740993::bigint', '9007199254740993', ['9007199254740993']],
  [`'${UUID}'::uuid`, UUID, [UUID]],
  [`'a,"b}'::text`, 'a,"b}', ['a,"b}']],
  [`'a'::text`, "'); drop table posts; --", []],
  [`'a'::varchar(8)`, 'a', ['a']],
  [`'a'::char(8)`, 'a', null],
  ['7.50', '7.5', null],
  ['7', '8', []],
  ['7', '007', null],
  ['7', 'seven', null],
  [`'${UUID}'::uuid`, UUID.toUpperCase(), null],
])('finds the id %s by the key %s as %j', async (id, key, keys) => {
  const found = await source(`select ${id} as "The id", 'a' as slug`, { key: 'The id' }).lookup(
    [key],
    context,
  )
  expect(found && found.map((entry) => entry.key)).toEqual(keys)
})

it('has no lookup without a key, and names a key that it cannot use', async () => {
  expect(source('select 1', { key: undefined }).lookup).toBeUndefined()
  await expect(readSource(source("select 'a' as slug"))).rejects.toThrow('no column "id", only: slug')
  await expect(readSource(source("select 'a' as slug, now() as id"))).rejects.toThrow('id::text')
})

it('counts the rows that path and entry leave out', async () => {
  const reading = await readSource(
    source('select id from generate_series(1, 3) id', {
      path: ({ id }) => (id === 1 ? null : `/${id}`),
      entry: ({ id }, entry) => (id === 2 ? null : entry),
    }),
  )
  expect(reading).toMatchObject({ urls: ['/3'], omitted: { option: 2 } })
})
