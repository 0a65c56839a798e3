import { numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { defineSource } from '../index.ts'
import { startLog } from '../sitemap/build.ts'
import { createPlan } from '../sitemap/plan.ts'
import { readSources } from '../sitemap/read-sources.ts'
import { decodeCursor, encodeCursor } from './cursor.ts'
import { readParts } from './read-parts.ts'
import { sleep } from './waiting.ts'

function batchesOf(sources, resumeFrom?, options?) {
  const plan = createPlan({ site: SITE, sources, onWarning() {}, ...options })
  return readSources(plan, startLog(plan), undefined, undefined, new Map(Object.entries(resumeFrom ?? {})))
}

/** Paths and cursors, in the order in which they come. */
async function trace(sources, resumeFrom?, options?) {
  const batches = await toArray(batchesOf(sources, resumeFrom, options))
  return batches.flatMap(
    ({ entries, removals = [], checkpoint }) =>
      checkpoint?.cursor ?? [...entries, ...removals].map(({ path }) => path),
  )
}

const counting = (name) =>
  async function* ({ resumeFrom = 0, checkpoint }) {
    for (let at = resumeFrom; at < 2; at++) {
      yield [`/${name}${at}`]
      checkpoint(at + 1)
    }
  }

test.each(['', 'n1', 's', 0, -1.5, 2n ** 70n, false, [1n, '1', null], { id: 1n, at: { n: 'n' } }])(
  'a cursor comes back from its text (%#)',
  (cursor) => expect(decodeCursor(encodeCursor(cursor))).toEqual(cursor),
)

test('the stored text of a cursor stays readable', () => {
  expect(decodeCursor('{"next":["sa","n12",3]}')).toEqual({ next: ['a', 12n, 3] })
})

test('checkpoints keep their place among the entries, also in a source that is read ahead', async () => {
  const sources = { slow: () => sleep(20).then(() => ['/slow']), a: defineSource(counting('a')) }
  expect(await trace(sources)).toEqual(['/slow', '/a0', 1, '/a1', 2])
  expect(await trace(sources, { a: 1 })).toEqual(['/slow', '/a1', 2])
})

test("the missing cursor at a list's end is no checkpoint", async () => {
  async function* read({ checkpoint }) {
    for (const [index, next] of ['b', null, undefined].entries()) {
      yield [`/${index}`]
      checkpoint(next)
    }
  }
  expect(await trace({ pages: defineSource(read) })).toEqual(['/0', 'b', '/1', '/2'])
  expect(await trace({ pages: read })).toEqual(['/0', '/1', '/2', 'b'])
})

test('a checkpoint comes after the removals of what was omitted before it', async () => {
  const pages = defineSource(function* ({ omit, checkpoint }) {
    omit('noindex', '/de/a')
    yield ['/a']
    checkpoint(1)
    yield ['/b']
  })
  const i18n = { locales: ['en', 'de'], defaultLocale: 'en' }
  expect(await trace({ pages }, {}, { i18n })).toEqual(['/a', '/de/a', 1, '/b'])
})

test('a checkpoint does not wait for the next page', async () => {
  const pages = defineSource(async function* ({ checkpoint, signal }) {
    yield ['/a']
    checkpoint(1)
    await sleep(600_000, signal)
  })
  let cursor
  for await (const { checkpoint } of batchesOf({ pages })) if ((cursor = checkpoint?.cursor)) break
  expect(cursor).toBe(1)
})

test('a secret in a cursor is stored as a mark, and comes back as the secret of that day', async () => {
  const withKey = (key) =>
    defineSource(
      function* ({ checkpoint, resumeFrom }) {
        yield [resumeFrom?.link ?? '/a']
        checkpoint({ link: `/next?${new URLSearchParams({ key })}` })
        checkpoint('https://user:password@api.example.com/')
      },
      { secrets: [key] },
    )
  const [, stored, ...others] = await trace({ pages: withKey('old s3cret') })
  expect(JSON.stringify(stored)).not.toContain('s3cret')
  expect(others).toEqual([])
  expect((await trace({ pages: withKey('new s3cret') }, { pages: stored }))[0]).toBe('/next?key=new+s3cret')
})

test('a function that returns a source hands on its position, and a wrapper only if it says so', async () => {
  const inner = defineSource(counting('a'))
  const wrapper = defineSource((context) => inner.pages({ ...context }))
  const willing = defineSource((context) =>
    inner.pages({ ...context, checkpoint: (at) => context.checkpoint(at) }),
  )
  expect(await trace({ a: () => inner }, { a: 1 })).toEqual(['/a1', 2])
  expect(await trace({ a: willing }, { a: 1 })).toEqual(['/a1', 2])
  expect(await trace({ a: wrapper }, { a: 1 })).toEqual(['/a0', '/a1'])
})

test("a plain generator's checkpoint never overtakes its entries", async () => {
  async function* pages({ checkpoint }) {
    for (const [index, path] of numberedPaths(1200).entries()) {
      yield path
      checkpoint(index)
    }
  }
  const steps = await trace({ pages })
  const cursors = steps.filter((step) => typeof step === 'number')
  expect(cursors.length).toBeGreaterThan(1)
  for (const cursor of cursors) expect(steps.slice(0, steps.indexOf(cursor))).toContain(`/p/${cursor}`)
})

test('a source of several parts goes on from each of its checkpoints', async () => {
  const pages = defineSource((context) =>
    readParts(
      context,
      ['a', 'b'].map((name) => [name, counting(name)]),
    ),
  )
  const paths = (steps) => steps.filter((step) => typeof step === 'string')
  const steps = await trace({ pages })
  expect(paths(steps)).toEqual(['/a0', '/a1', '/b0', '/b1'])
  expect(steps).toHaveLength(9)
  for (const [index, step] of steps.entries()) {
    if (typeof step === 'string') continue
    expect(paths(await trace({ pages }, { pages: step }))).toEqual(paths(steps.slice(index)))
  }
})
