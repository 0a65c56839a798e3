// The README's app over real WordPress, packed by each host's own tools. SITEMILL_HOSTS chooses the hosts.
import { setTimeout as sleep } from 'node:timers/promises'
import { waitUntil } from '@sitemill/testkit/loopback'
import { startWordPress } from '@sitemill/testkit/wordpress-server'
import { readLocs } from '@sitemill/testkit/xml'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROUTES, SECRET, SNAPSHOT_AGE_S } from './app.ts'
import { PLATFORMS } from './platforms.ts'
import { startGate } from './wordpress-gate.ts'

const POSTS = 5000
const FUNCTION_LIFE_MS = 10_000
/** Long enough for a killed function's lease to end. */
const PAUSE_MS = 6000
const MAX_INVOCATIONS = 10

const hosts = (process.env.SITEMILL_HOSTS ?? 'vercel,netlify').split(',')
/** Times hold only on a machine that does nothing else. */
const checksTimes = Boolean(process.env.SITEMILL_HOST_TIMES)
const setUps = hosts.flatMap((host) => Object.keys(PLATFORMS[host].stores).map((store) => ({ host, store })))

const cleanUp = new AsyncDisposableStack()
const deployments = {}
let wordpress

beforeAll(async () => {
  wordpress = cleanUp.use(await startWordPress({ posts: POSTS }))
  for (const host of hosts) {
    await using gate = await startGate(wordpress.url)
    const startCold = await PLATFORMS[host].deploy({ WORDPRESS_URL: gate.url }, cleanUp)
    deployments[host] = { startCold, requestsOfWalk: gate.requests }
  }
}, 1_800_000)
afterAll(() => cleanUp.disposeAsync())

/** A deployment with empty storage, and its own way to WordPress. */
async function openSite({ host, store }, more = {}) {
  const stack = new AsyncDisposableStack()
  const gate = stack.use(await startGate(wordpress.url))
  const storage = stack.use(await PLATFORMS[host].stores[store]())
  const env = {
    ...storage.env,
    WORDPRESS_URL: gate.url,
    WEBHOOK_SECRET: SECRET,
    CRON_SECRET: SECRET,
    ...more,
  }
  async function start(route = ROUTES.sitemap) {
    const instance = await deployments[host].startCold(route, env)
    return { ...instance, [Symbol.asyncDispose]: () => instance.stop('SIGKILL') }
  }
  return { gate, storage, start, [Symbol.asyncDispose]: () => stack.disposeAsync() }
}

/** The paths that a crawler finds, after a check that they are the whole site. */
async function crawl(instance) {
  const startedAt = performance.now()
  const response = await fetch(instance.url + ROUTES.sitemap)
  const xml = await response.text()
  const ms = Math.round(performance.now() - startedAt)
  if (response.status !== 200) throw new Error(`The sitemap gave ${response.status}:\n${instance.output()}`)
  const readShard = async (url) =>
    readLocs(await (await fetch(url.replace('https://example.com', instance.url))).text())
  const urls = xml.includes('<sitemapindex')
    ? (await Promise.all(readLocs(xml).map(readShard))).flat()
    : readLocs(xml)
  const paths = urls.map((url) => new URL(url).pathname.replace(/(?<=.)\/$/, ''))
  expect(new Set(paths).size).toBe(paths.length)
  expect(paths.filter((path) => /^\/post-\d+$/.test(path))).toHaveLength(POSTS)
  expect(paths).toContain('/contact')
  return { paths, ms, headers: response.headers }
}

describe('while WordPress is stopped', () => {
  beforeAll(async () => {
    await wordpress.stop()
    return () => wordpress.start()
  })

  test.for(setUps)(
    '$host with $store answers from a young snapshot, and asks no one',
    async (setUp, { annotate }) => {
      await using site = await openSite(setUp, { MAX_AGE: String(SNAPSHOT_AGE_S * 2) })
      await using instance = await site.start()
      const { ms } = await crawl(instance)
      await annotate(`${ms} ms`)
      expect(site.gate.requests).toBe(0)
      expect(checksTimes ? ms : 0).toBeLessThan(1000)
    },
  )

  test.for(setUps)('$host with $store answers from an old snapshot', async (setUp, { annotate }) => {
    await using site = await openSite(setUp)
    await using instance = await site.start()
    const { ms } = await crawl(instance)
    await annotate(`${ms} ms`)
    await waitUntil('a try to read WordPress', () => site.gate.requests > 0)
    expect(checksTimes ? ms : 0).toBeLessThan(6000)
  })
})

describe('after a post is published', () => {
  beforeAll(() => wordpress.publish('after-the-build').then(() => {}))

  test.concurrent.for(setUps)(
    "$host with $store finishes a walk of three times a function's life, though each function is killed",
    async (setUp, { annotate, expect }) => {
      const { requestsOfWalk } = deployments[setUp.host]
      await using site = await openSite(setUp, { FUNCTION_LIFE_MS: String(FUNCTION_LIFE_MS) })
      site.gate.msPerRequest = (3 * FUNCTION_LIFE_MS) / requestsOfWalk
      let killed = 0
      for (; killed <= MAX_INVOCATIONS; killed++) {
        {
          await using instance = await site.start()
          const death = sleep(FUNCTION_LIFE_MS)
          if ((await crawl(instance)).paths.includes('/after-the-build')) break
          await death
        }
        await sleep(PAUSE_MS)
      }
      await annotate(`${killed} killed; ${site.gate.requests} requests, and ${requestsOfWalk} in one walk`)
      expect(killed).toBeGreaterThanOrEqual(3)
      expect(killed).toBeLessThanOrEqual(MAX_INVOCATIONS)
      expect(site.gate.requests).toBeLessThanOrEqual(1.5 * requestsOfWalk)
    },
  )

  test.for(setUps)(
    '$host with $store shows it after a webhook, and purges the tag of its files',
    async (setUp) => {
      const { tagHeader } = PLATFORMS[setUp.host]
      await using site = await openSite(setUp, { MAX_AGE: String(SNAPSHOT_AGE_S * 2) })
      await using instance = await site.start()
      const before = await crawl(instance)
      expect(before.paths).not.toContain('/after-the-build')

      // Vercel gives each route a function of its own. One workerd can't share its storage with another.
      await using own = setUp.host === 'vercel' ? await site.start(ROUTES.webhook) : undefined
      const init = { method: 'POST', headers: { authorization: `Bearer ${SECRET}` }, body: '{}' }
      expect((await fetch(`${(own ?? instance).url}${ROUTES.webhook}?source=blog`, init)).status).toBe(202)
      await expect
        .poll(async () => (await crawl(instance)).paths, { timeout: 120_000, interval: 1000 })
        .toContain('/after-the-build')
      const tag = tagHeader && before.headers.get(tagHeader)
      expect(tag).not.toBeNull()
      if (site.storage.purged) await waitUntil('the purge', () => site.storage.purged().includes(tag))
    },
  )

  test.for(setUps)(
    '$host with $store shows it after a cron, to an instance that starts later',
    async (setUp) => {
      await using site = await openSite(setUp, { MAX_AGE: String(SNAPSHOT_AGE_S * 2) })
      {
        await using cron = await site.start(ROUTES.cron)
        const callCron = async (secret) =>
          (await fetch(cron.url + ROUTES.cron, { headers: { authorization: `Bearer ${secret}` } })).status
        expect([await callCron('wrong'), await callCron(SECRET)]).toEqual([401, 200])
      }
      await using instance = await site.start()
      expect((await crawl(instance)).paths).toContain('/after-the-build')
    },
  )
})
