import type { IncomingMessage, ServerResponse } from 'node:http'
import { textAnswer, type Answer } from '../serve/requests/answer.ts'
import { openerOf, type Handler } from '../serve/create-handler.ts'
import { asSitemillError } from '../serve/instance/report-errors.ts'
import type { Server } from '../serve/server.ts'
import { layoutOf } from '../sitemap/build.ts'
import type { Plan } from '../sitemap/plan.ts'

/** A request listener for `node:http` that is also Express or Connect middleware. It never rejects. */
export type Listener = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void

/**
 * Serves a handler's files on `node:http`. As Express middleware, it passes on every other request, also one for a
 * file of the same name in another folder.
 *
 * @example
 * createServer(sitemapListener(handler)).listen(3000)
 */
export function sitemapListener(handler: Handler): Listener {
  return toListener('sitemapListener()', handler, async (server, incoming, hasNext) => {
    const { method = 'GET', url = '/', headers } = incoming
    if (hasNext && !isInOwnFolder(incoming, server.instance.plan)) return textAnswer(404, 'Not found.')
    return server.file({ method, url, header: (name) => headers[name] })
  })
}

/** The files are right below the listener's mount point, at the route that it was given, or where the sitemap says. */
function isInOwnFolder(
  { url = '/', originalUrl = url, route }: IncomingMessage & { originalUrl?: string; route?: unknown },
  plan: Plan,
): boolean {
  const folderOf = (path: string): string => path.replace(/^https?:\/\/[^/]*|\/[^/?]*(?:\?.*)?$/g, '')
  if (route !== undefined || folderOf(url) === '') return true
  const { basePath } = plan.site
  const files = folderOf(`${layoutOf(plan).folder}/`)
  // A proxy may have taken the base path off.
  const folders = [basePath, files, files.startsWith(basePath) ? files.slice(basePath.length) : files]
  return folders.includes(folderOf(url)) || folders.includes(folderOf(originalUrl))
}

/**
 * Takes a handler's webhooks on `node:http` or Express. Signatures cover the raw body, so put it ahead of `express.json()`.
 *
 * @example
 * app.post('/webhooks/sitemap', webhookListener(handler))
 */
export function webhookListener(handler: Handler): Listener {
  return toListener('webhookListener()', handler, async (server, incoming) => {
    const answer = await server.webhook(await toRequest(incoming))
    // The rest of a refused body is dropped as it comes, so that the sender gets to read the answer.
    incoming.removeAllListeners('readable').resume()
    return answer
  })
}

function toListener(
  caller: string,
  handler: Handler,
  answerFor: (server: Server, incoming: IncomingMessage, hasNext: boolean) => Promise<Answer>,
): Listener {
  const opener = openerOf(caller, handler)
  const respond = async (...[incoming, outgoing, next]: Parameters<Listener>): Promise<void> => {
    const server = await opener.server()
    try {
      const answer = await answerFor(server, incoming, typeof next === 'function')
      if (answer.status === 404 && typeof next === 'function') next()
      else send(answer, outgoing)
    } catch (error) {
      server.instance.report(asSitemillError(error, caller))
      if (!outgoing.headersSent) send(textAnswer(500, 'Something went wrong.'), outgoing)
    }
  }
  return (incoming, outgoing, next) => void respond(incoming, outgoing, next)
}

function send({ status, headers, body }: Answer, outgoing: ServerResponse): void {
  outgoing.writeHead(status, headers).end(body ?? undefined)
}

async function toRequest(
  incoming: IncomingMessage & { originalUrl?: string; rawBody?: unknown; body?: unknown },
): Promise<Request> {
  // Some services sign the path, which Express shortens under a mount point. None signs the host.
  const path = incoming.originalUrl ?? incoming.url ?? '/'
  const url = `http://localhost${path.startsWith('/') ? '' : '/'}${path}`
  if (incoming.method !== 'POST') return new Request(url)
  const headers = Object.entries(incoming.headers).flatMap(([name, value]): [string, string][] =>
    name.startsWith(':') ? [] : [[name, String(value)]],
  )
  const raw = [incoming.rawBody, incoming.body].find((kept) => kept instanceof Uint8Array)
  const init = { method: 'POST', headers, body: raw ?? streamOf(incoming), duplex: 'half' }
  const request = new Request(url, init as RequestInit)
  // A parser took the bytes and kept none. The handler explains a used body.
  if (raw === undefined && incoming.readableDidRead) await request.body!.cancel()
  return request
}

function streamOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks = incoming.iterator({ destroyOnReturn: false })
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}
