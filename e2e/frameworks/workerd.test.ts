import { createRequire } from 'node:module'
import { cachedInstall } from '@sitemill/testkit/cached-install'
import { freePort, waitUntil } from '@sitemill/testkit/loopback'
import { launch } from '@sitemill/testkit/process'
import { writeSite } from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { bundle, PATHS, readRecipe, readServed, SHARDED_HANDLER } from './recipes.ts'

const config = (port: number) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    compatibilityDate = "2026-01-01",
    modules = [
      (name = "main.js", esModule = embed "main.js"),
      (name = "server.js", esModule = embed "server.js"),
      (name = "lib/handler.js", esModule = embed "handler.js"),
    ],
  ))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
);`

test.for([
  ['as it is', 'response'],
  ['copied, as middleware does to add a header', 'new Response(response.body, response)'],
  ['rebuilt from its parts, as frameworks do', 'new Response(response.body, { status, headers })'],
])('on workerd, the recipe serves a sitemap whose response is %s', async ([, answer]) => {
  const installed = await cachedInstall('workerd', { workerd: '1.20261211.1' })
  const port = await freePort()
  await using worker = await writeSite({
    'config.capnp': config(port),
    'handler.js': await bundle(SHARDED_HANDLER, 'browser'),
    'server.js': await bundle(readRecipe('server.ts'), 'browser'),
    'main.js': `import server from './server.js'
      globalThis.app = async () => new Response('The app')
      export default {
        async fetch(...args) {
          const response = await server.fetch(...args)
          const { status, headers } = response
          return ${answer}
        },
      }`,
  })
  const workerd: string = createRequire(`${installed}/`)('workerd').default
  await using _server = launch(workerd, ['serve', 'config.capnp'], { cwd: worker.path })
  const url = `http://127.0.0.1:${port}`
  await waitUntil('workerd', async () => (await (await fetch(url)).text()) === 'The app')

  expect((await fetch(`${url}/sitemap-none-1.xml`)).status).toBe(404)
  expect(await (await fetch(`${url}/sitemap-best-practices`)).text()).toBe('The app')
  // Requests that come together share one build, though Workers keep each request's I/O apart.
  expect(await Promise.all([readServed(url), readServed(url)])).toEqual([PATHS, PATHS])
})
