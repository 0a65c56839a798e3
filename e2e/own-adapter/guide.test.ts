// Runs the code of docs/guides/own-adapter.md as the page has it.
import { createHmac } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve, waitUntil } from '@sitemill/testkit/loopback'
import { crawl, openHandler } from '@sitemill/testkit/store-suite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const secret = 'a-signing-secret'

function signed(payload, key = secret) {
  const [body, time] = [JSON.stringify(payload), `${Math.floor(Date.now() / 1000)}`]
  const signature = createHmac('sha256', key).update(`${time}.${body}`).digest('hex')
  const headers = { 'x-help-timestamp': time, 'x-help-signature': signature }
  return new Request('https://example.com/webhook', { method: 'POST', headers, body })
}

test('the adapter lists every page, and its signed webhook refreshes one article', async () => {
  const articles = ['a', 'b', 'c'].map((slug, id) => ({ id, slug, updatedAt: '2024-03-05' }))
  const queries = []
  await using service = await serve(async (request) => {
    const query = await request.json()
    queries.push(query)
    if (query.ids) return Response.json({ articles: articles.filter(({ id }) => query.ids.includes(id)) })
    const from = Number(query.after)
    return Response.json({ articles: articles.slice(from, from + 2), next: from === 0 ? '2' : null })
  })
  vi.stubEnv('HELP_URL', service.url)
  vi.stubEnv('HELP_WEBHOOK_SECRET', secret)

  // Inside this package, so that the code finds its dependencies.
  const folder = join(import.meta.dirname, 'dist')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(folder, { recursive: true })
  const page = readFileSync(join(ROOT, 'docs/guides/own-adapter.md'), 'utf8')
  writeFileSync(join(folder, 'help.ts'), /```ts\n([^]*?)```/.exec(page)[1])
  const handler = openHandler({ help: (await import(join(folder, 'help.ts'))).help })
  expect(await crawl(handler)).toEqual(['/help/a', '/help/b', '/help/c'])

  articles[1].slug = 'renamed'
  expect((await handler.webhook(signed({ articleId: 1 }, 'another-secret'))).status).toBe(401)
  expect((await handler.webhook(signed({ articleId: 1 }))).status).toBe(202)
  await waitUntil('the new slug', async () => (await crawl(handler)).includes('/help/renamed'))
  expect((await crawl(handler)).sort()).toEqual(['/help/a', '/help/c', '/help/renamed'])
  expect(queries[2]).toEqual({ status: 'published', ids: [1] })
})
