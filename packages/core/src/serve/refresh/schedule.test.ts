import { expect, test } from 'vitest'
import { emptyState } from '../../store/state.ts'
import { schedule } from './schedule.ts'

const NOW = Date.UTC(2026, 0, 1)
const MAX_AGE = 600_000
const copy = (more = {}) => ({ readAt: NOW, chunks: { key: 'list' }, isKeyed: true, ...more })
const change = (keys) => ({ keys, firstAt: NOW, lastAt: NOW })
const failure = { code: 'SOURCE_FAILED', retryAt: NOW + 30_000 }
const WHOLE = { keys: undefined }

function plan(blog, { at = NOW, state = {}, own = {}, ...rules } = {}) {
  const stored = {
    ...emptyState([]),
    build: { files: [] },
    sources: { blog: { changes: [], ...blog } },
    ...state,
  }
  const sources = { blog: { hasLookup: true, offered: undefined, isOutdated: false, ...own } }
  const usual = { scope: 'due', maxAge: MAX_AGE, maxBytes: 1e6, codeStartedAt: NOW, isSnapshotServed: false }
  return schedule(stored, at, { ...usual, sources, ...rules })
}

test.each([
  ['has no entries', {}, {}],
  ['has only a stand-in', { copy: copy({ isCarried: true }) }, {}],
  ['was read by a clock a day ahead', { copy: copy({ readAt: NOW + 86_400_000 }) }, { maxAge: Infinity }],
  ['has an unfinished walk', { copy: copy(), walk: {} }, {}],
  ['a deploy has outdated', { copy: copy() }, { own: { isOutdated: true } }],
  [
    'has only an old snapshot',
    {},
    { own: { offered: copy({ readAt: NOW - 2 * MAX_AGE }) }, isSnapshotServed: true },
  ],
])('a source that %s is read at once', (_, blog, how) => {
  expect(plan(blog, how).work.tasks.get('blog')).toMatchObject(WHOLE)
})

test.each([
  ['grows stale', { copy: copy() }, {}, WHOLE],
  ['has failed', { copy: copy(), failure }, {}, WHOLE],
  ['has changed', { copy: copy(), changes: [change()] }, { scope: 'changed' }, WHOLE],
  ['has a changed key', { copy: copy(), changes: [change(['1'])] }, {}, { keys: ['1'] }],
  [
    'has a changed key and no lookup',
    { copy: copy(), changes: [change(['1'])] },
    { own: { hasLookup: false } },
    WHOLE,
  ],
  ['has a changed key after a failure', { copy: copy(), failure, changes: [change(['1'])] }, {}, WHOLE],
  ['rests, and has changed', { copy: copy(), rest: { until: NOW + 9000 }, changes: [change()] }, {}, WHOLE],
  ['older code has changed', { copy: copy(), doubt: { after: NOW - 1, dueAt: NOW + 1 } }, {}, WHOLE],
])('a source that %s is asked at the time to wake, and not before', (_, blog, how, task) => {
  const { work, wakeAt } = plan(blog, how)
  expect([work, plan(blog, { ...how, at: wakeAt - 1 }).work]).toEqual([undefined, undefined])
  expect(plan(blog, { ...how, at: wakeAt }).work.tasks.get('blog')).toMatchObject(task)
})

test('a webhook leaves a stale source alone', () => {
  expect(plan({ copy: copy() }, { scope: 'changed', at: NOW + 2 * MAX_AGE })).toEqual({
    work: undefined,
    isHeld: false,
    wakeAt: Infinity,
  })
})

test('what a lease holds is left to it, until it lapses', () => {
  const state = { leases: [{ until: NOW + 1, sources: ['blog'] }] }
  expect(plan({}, { state })).toMatchObject({ work: undefined, isHeld: true })
  expect(plan({}, { state, at: NOW + 1 }).work.tasks.size).toBe(1)
})

test('a young snapshot is carried into the store only if its own files can not be served', () => {
  const own = { offered: copy() }
  expect(plan({}, { own, isSnapshotServed: true }).work).toBeUndefined()
  expect(plan({}, { own }).work.tasks.get('blog').keys).toEqual([])
})

test.each([{ remakeAt: NOW }, { build: { files: [{ bytes: 1e6 + 1 }] } }])(
  'with %j the files are made again, and no source asked',
  (state) => {
    expect(plan({ copy: copy() }, { state }).work).toEqual({ tasks: new Map(), remakes: true })
  },
)
