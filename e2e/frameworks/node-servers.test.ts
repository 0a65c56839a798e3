import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { ON_SOURCE } from '@sitemill/testkit/process'
import { writeSite } from '@sitemill/testkit/site'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'
import { expectCatchAll, PATHS, readRecipe, readServed, SHARDED_HANDLER, startApp } from './recipes.ts'

describe.each([
  [
    'hono-app.ts',
    `import { serve } from '@hono/node-server'
    app.get('*', (c) => c.text('Page ' + c.req.path))
    serve({ fetch: app.fetch, hostname: process.env.HOST, port: Number(process.env.PORT) })`,
  ],
  [
    'express-app.ts',
    `app.use((request, response) => response.send('Page ' + request.path))
    app.listen(Number(process.env.PORT), process.env.HOST)`,
  ],
])('%s', (file, rest) => {
  async function start(handler: string) {
    await using stack = new AsyncDisposableStack()
    const project = stack.use(
      await writeSite({
        'package.json': '{ "type": "module" }',
        'lib/handler.ts': handler,
        [file]: readRecipe(file).replace('/lib/handler.js', './lib/handler.ts') + rest,
      }),
    )
    await symlink(join(import.meta.dirname, '../node_modules'), join(project.path, 'node_modules'))
    const { url } = stack.use(await startApp(project.path, ON_SOURCE, file))
    return Object.assign(stack.move(), { url })
  }

  test('serves the sitemap beside a catch-all route', async () => {
    await using app = await start(SHARDED_HANDLER)
    expect(await readServed(app.url)).toEqual(PATHS)
    await expectCatchAll(app.url)
  })

  test("shows what the guide says, with the guide's handler", async () => {
    await using app = await start(readRecipe('lib/handler.ts'))
    const sitemap = await (await fetch(`${app.url}/sitemap.xml`)).text()
    expect(readLocs(sitemap)).toEqual(['https://example.com/', 'https://example.com/about'])
  })
})
