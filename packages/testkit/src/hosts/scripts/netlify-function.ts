// Serves the function in the working folder, on the services at NETLIFY_SERVICES_URL or with a blob store that holds nothing.
import { AsyncLocalStorage } from 'node:async_hooks'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { serve } from '../../loopback/index.ts'
import { fetchWithNetlifyAt, netlifyEnv } from '../../netlify/index.ts'

const servicesUrl =
  process.env.NETLIFY_SERVICES_URL ??
  (await serve(({ method }) => new Response(null, { status: method === 'GET' ? 404 : 200 }))).url
Object.assign(process.env, netlifyEnv(servicesUrl))
globalThis.fetch = fetchWithNetlifyAt(servicesUrl)

const contexts = new AsyncLocalStorage<object>()
Reflect.set(globalThis, 'Netlify', {
  get context() {
    return contexts.getStore() ?? null
  },
})

const { default: handle } = await import(pathToFileURL(resolve('___netlify-server-handler.mjs')).href)
const context = {
  account: { id: 'a' },
  deploy: { id: 'd', context: 'production' },
  site: { id: 's' },
  waitUntil() {},
}
const { url } = await serve((request) => contexts.run(context, () => handle(request, context)))
console.log(`Serving ${url}`)
