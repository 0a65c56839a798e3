import { setTimeout as sleep } from 'node:timers/promises'
import {
  createHandler,
  createSitemap,
  defineSource,
  memoryStore,
  type Handler,
  type Store,
} from '@sitemill/core'
import { posts } from '../serving/posts.ts'

/** The calls to the store that each piece of work takes, with three sources of 10,000 URLs. */
export async function countStoreCalls(): Promise<
  Record<'cold refresh' | 'warm refresh' | 'cold request' | 'warm request', number>
> {
  let calls = 0
  const counted = Object.entries(memoryStore()).map(([name, call]) => [
    name,
    (...what: unknown[]) => (calls++, call(...what)),
  ])
  const store: Store = Object.fromEntries(counted)
  const sources = Object.fromEntries(
    ['a', 'b', 'c'].map((name) => [
      name,
      defineSource(function* () {
        for (const page of posts(10_000))
          yield page.map((entry) => ({ ...entry, url: `/${name}${entry.url}` }))
      }),
    ]),
  )
  const open = (): Handler =>
    createHandler(createSitemap({ site: 'https://example.com', sources }), { store })
  const count = async (work: () => Promise<unknown>): Promise<number> => {
    // Long enough that no instance takes the state that it knows for the newest.
    await sleep(600)
    calls = 0
    await work()
    return calls
  }
  await open().refresh()
  const [refresher, server] = [open(), open()]
  const request = (): Promise<Response> => server.fetch(new Request('https://example.com/sitemap.xml'))
  return {
    'cold refresh': await count(() => refresher.refresh()),
    'warm refresh': await count(() => refresher.refresh()),
    'cold request': await count(request),
    'warm request': await count(request),
  }
}
