import { readFile } from 'node:fs/promises'
import { numberedPaths } from '@sitemill/testkit/collect'
import { freePort, waitUntil } from '@sitemill/testkit/loopback'
import { launch } from '@sitemill/testkit/process'
import { readLocs } from '@sitemill/testkit/xml'
import { build } from 'esbuild'
import { expect } from 'vitest'

const GUIDE = await readFile(new URL('../../docs/guides/frameworks.md', import.meta.url), 'utf8')

/** What `SHARDED_HANDLER` lists. */
export const PATHS = ['/', ...numberedPaths(500)]
export const SHARDED_HANDLER = `
import { createHandler, createSitemap } from '@sitemill/core'
const sources = { pages: ['/'], blog: ${JSON.stringify(PATHS.slice(1))} }
export const handler = createHandler(createSitemap({ site: 'https://example.com', sources, index: 'always' }))`

/** The guide's block that starts with this file's name, so that what is tested is what is printed. */
export function readRecipe(file: string): string {
  const block = GUIDE.split(/^```.*\n/m).find((text) => text.startsWith(`// ${file}\n`))
  if (block === undefined) throw new Error(`The guide has no recipe for ${file}.`)
  return block.replace(`'@/lib/handler'`, `'/lib/handler.js'`)
}

/** A recipe's file, and the copies of it that the guide asks for right below. */
export function readWithCopies(file: string): Record<string, string> {
  const below = GUIDE.slice(GUIDE.indexOf(`// ${file}\n`))
  const copies = /^Save the same code as `(.+)` and as `(.+)`/m.exec(below)!.slice(1)
  return Object.fromEntries([file, ...copies].map((name) => [name, readRecipe(file)]))
}

/** Starts a built app, which takes its address from HOST and PORT. */
export async function startApp(cwd: string, ...args: string[]): Promise<AsyncDisposable & { url: string }> {
  const PORT = String(await freePort())
  const env = { ...process.env, NODE_ENV: 'production' as const, HOST: '127.0.0.1', PORT }
  const server = launch(process.execPath, args, { cwd, env })
  const url = `http://127.0.0.1:${PORT}`
  try {
    await waitUntil('the app', () => fetch(url))
  } catch (cause) {
    await server.stop()
    throw new Error(server.output(), { cause })
  }
  return { url, [Symbol.asyncDispose]: () => server.stop() }
}

/** The app's catch-all page prints "Page" and its path. It must keep the paths that only look like the sitemap's. */
export async function expectCatchAll(server: string): Promise<void> {
  for (const path of [
    '/about',
    '/sitemap',
    '/sitemap-best-practices',
    '/sitemaps/guide',
    '/docs/sitemap.xml',
  ]) {
    const response = await fetch(server + path)
    expect([response.status, await response.text()]).toEqual([200, expect.stringContaining(`Page ${path}`)])
  }
}

/** One module that holds the packages too. */
export async function bundle(contents: string, platform: 'node' | 'browser'): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform,
    conditions: ['sitemill-source'],
    external: ['/lib/handler.js'],
    write: false,
  })
  return outputFiles[0]!.text
}

/** Reads the index, its shards and the stylesheet as a crawler would, and gives the paths that are listed. */
export async function readServed(server: string): Promise<string[]> {
  const get = (path: string, headers = {}): Promise<Response> => fetch(server + path, { headers })
  const pathsIn = async (path: string, encoding: string): Promise<string[]> =>
    readLocs(await (await get(path, { 'accept-encoding': encoding })).text()).map(
      (loc) => new URL(loc).pathname,
    )

  const shards = await pathsIn('/sitemap.xml', 'gzip')
  expect(await pathsIn('/sitemap.xml', 'identity')).toEqual(shards)
  const etag = (await get('/sitemap.xml')).headers.get('etag')
  expect((await get('/sitemap.xml', { 'if-none-match': etag })).status).toBe(304)
  expect((await fetch(`${server}/sitemap.xml`, { method: 'HEAD' })).status).toBe(200)
  expect((await get('/sitemap.css')).headers.get('content-type')).toContain('text/css')
  return (await Promise.all(shards.map((shard) => pathsIn(shard, 'gzip, br')))).flat()
}
