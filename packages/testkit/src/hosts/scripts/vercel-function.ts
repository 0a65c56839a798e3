// Serves the function in the working folder. The argument is the route that Vercel's proxy would have matched.
// It has the Runtime Cache at VERCEL_SERVICES_URL, and a deadline FUNCTION_LIFE_MS after a request, if these are set.
import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { VERCEL_CONTEXT, vercelContext } from '../../vercel/index.ts'

const { VERCEL_SERVICES_URL, FUNCTION_LIFE_MS } = process.env
const services = VERCEL_SERVICES_URL ? vercelContext(VERCEL_SERVICES_URL) : {}
const contexts = new AsyncLocalStorage<object>()
Reflect.set(globalThis, VERCEL_CONTEXT, { get: () => contexts.getStore() })
const launcher = resolve(JSON.parse(readFileSync('.vc-config.json', 'utf8')).handler)
const handle = createRequire(launcher)(launcher)
const { basePath } = JSON.parse(readFileSync('.next/routes-manifest.json', 'utf8'))
const server = createServer((request, response) => {
  request.headers['x-matched-path'] = process.argv[2]!.slice(basePath.length)
  const deadline = FUNCTION_LIFE_MS && new Date(Date.now() + Number(FUNCTION_LIFE_MS)).toISOString()
  const context = { ...services, deadline, waitUntil() {} }
  contexts.run(context, () => handle(request, response).catch(() => response.writeHead(500).end()))
}).listen(0, '127.0.0.1', () =>
  console.log(`Serving http://127.0.0.1:${(server.address() as AddressInfo).port}`),
)
