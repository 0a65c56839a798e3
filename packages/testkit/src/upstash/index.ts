import type { StandIn } from '../loopback/index.ts'

const MAX_REQUEST_BYTES = 1_048_576

/** Upstash's HTTP API for single commands, before a real Redis that `send` talks to. */
export function upstashStandIn(token: string, send: (command: string[]) => Promise<unknown>): StandIn {
  const refuse = (status: number, error: string): Response => Response.json({ error }, { status })
  return async (request) => {
    if (request.headers.get('authorization') !== `Bearer ${token}`)
      return refuse(401, 'WRONGPASS invalid token')
    const body = await request.text()
    if (body.length > MAX_REQUEST_BYTES) return refuse(400, 'ERR max request size exceeded')
    try {
      const result = await send(JSON.parse(body).map(String))
      return Response.json({
        result: request.headers.get('upstash-encoding') === 'base64' ? encode(result) : result,
      })
    } catch (error) {
      return refuse(400, (error as Error).message)
    }
  }
}

function encode(reply: unknown): unknown {
  if (Array.isArray(reply)) return reply.map(encode)
  return typeof reply === 'string' && reply !== 'OK' ? Buffer.from(reply).toString('base64') : reply
}
