import { setTimeout as sleep } from 'node:timers/promises'
import { serve, type Running } from '@sitemill/testkit/loopback'

export interface Gate extends Running {
  requests: number
  /** Each request takes this long, and they take turns, so that a walk's time does not depend on how it pages. */
  msPerRequest: number
}

/** Stands between one deployment and WordPress, to count its requests and slow them down. */
export async function startGate(wordpressUrl: string): Promise<Gate> {
  let lastTurn: Promise<unknown> = Promise.resolve()
  const server = await serve(async (request) => {
    gate.requests++
    const { pathname, search } = new URL(request.url)
    const turn = lastTurn.then(() => sleep(gate.msPerRequest, undefined, { signal: request.signal }))
    lastTurn = Promise.allSettled([turn])
    const headers = { 'accept-encoding': 'identity' }
    const [response] = await Promise.all([fetch(wordpressUrl + pathname + search, { headers }), turn])
    return response
  })
  const gate = { ...server, requests: 0, msPerRequest: 0 }
  return gate
}
