import { createSitemap, type RobotsOptions } from '@sitemill/core'
import { resolveRouteData } from 'next/dist/build/webpack/loaders/metadata/resolve-route-data.js'
import { afterEach, expect, test, vi } from 'vitest'
import { nextRobots } from './next-robots.ts'
import { nextSitemap } from './next-sitemap.ts'

const OPEN = 'User-Agent: *\nAllow: /\n\nSitemap: https://example.com/map.xml\n'
const BLOCKED = 'User-Agent: *\nDisallow: /\n\n'
const sitemap = createSitemap({ site: 'https://example.com', name: 'map', sources: { pages: ['/'] } })
const serve = (options?: RobotsOptions) => resolveRouteData(nextRobots(sitemap, options)(), 'robots')

afterEach(() => void vi.unstubAllEnvs())

test.each([
  [{}, OPEN],
  [{ VERCEL_ENV: 'production' }, OPEN],
  [{ VERCEL_ENV: 'staging' }, OPEN],
  [{ VERCEL_ENV: 'preview' }, BLOCKED],
  [{ NETLIFY: 'true' }, OPEN],
  [{ NETLIFY: 'true', CONTEXT: 'production' }, OPEN],
  [{ NETLIFY: 'true', CONTEXT: 'deploy-preview' }, BLOCKED],
  [{ NETLIFY: 'true', CONTEXT: 'branch-deploy' }, BLOCKED],
  [{ CONTEXT: 'deploy-preview' }, OPEN],
])('blocks only what the host calls a preview: %j', (env, expected) => {
  for (const [name, value] of Object.entries({ VERCEL_ENV: '', NETLIFY: '', ...env })) vi.stubEnv(name, value)
  expect(serve()).toBe(expected)
})

test('blockAll overrides the host either way', () => {
  expect(serve({ blockAll: true })).toBe(BLOCKED)
  vi.stubEnv('VERCEL_ENV', 'preview')
  expect(serve({ blockAll: false })).toBe(OPEN)
})

test('keeps every part of a rule, with its paths encoded', () => {
  const rules = [
    {
      userAgent: ['A', 'B'],
      allow: '/a b',
      disallow: ['/c#d', ''],
      crawlDelay: 2,
      other: { 'Content-Signal': 'ai-train=no' },
    },
    { userAgent: 'C' },
  ]
  expect(serve({ rules })).toBe(
    'User-Agent: A\nUser-Agent: B\nAllow: /a%20b\nDisallow: /c%23d\nDisallow: \nCrawl-delay: 2\nContent-Signal: ai-train=no\n\n' +
      'User-Agent: C\nAllow: /\n\nSitemap: https://example.com/map.xml\n',
  )
})

test.each([
  [{ disallow: '/*?' }, true],
  [{ userAgent: 'Bingbot', allow: '/a', disallow: ['/b', '/*?*file='] }, true],
  [{ allow: '/map.xml$', disallow: '/' }, true],
  [{ disallow: '/*?sort=' }, false],
  [{ userAgent: 'GPTBot', disallow: '/' }, false],
])("%j gets a rule that allows sitemapRoute's shards: %s", (rules, isAdded) => {
  expect(serve({ rules }).includes('Allow: /map.xml?file=map-\n')).toBe(isAdded)
})

test("its rules reach Next's outputs, and leave the sitemap itself as it was", async () => {
  const onWarning = vi.fn()
  const own = createSitemap({ site: 'https://example.com', sources: { pages: ['/account'] }, onWarning })
  nextRobots(own, { rules: { disallow: '/account' } })
  await Array.fromAsync(own.entries())
  expect(onWarning).not.toHaveBeenCalled()
  await nextSitemap(own)()
  expect(onWarning.mock.calls).toMatchObject([[{ message: expect.stringContaining('robots.txt forbids') }]])
})

test('refuses a misspelt option, and a rule that would add a line', () => {
  expect(() => nextRobots(sitemap, { rule: {} } as never)).toThrow('Did you mean "rules"?')
  expect(() => nextRobots(sitemap, { rules: { disallow: '/a\nDisallow: /' } })).toThrow('one directive')
})
