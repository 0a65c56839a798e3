import { SitemillError } from '../errors/sitemill-error.ts'
import { describeUrl, discardBody } from './reply.ts'

const MAX_REDIRECTS = 5
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308])

export interface Route {
  service: string
  origin: string
  allowOrigins: readonly string[] | undefined
  credentials: Headers
  send: (url: URL, init: RequestInit) => Promise<Response>
}

/** Follows redirects by hand, since `fetch` would carry custom headers to any host. */
export async function fetchWithinOrigins(
  route: Route,
  start: URL,
  init: RequestInit,
): Promise<{ url: URL; response: Response }> {
  let url = start
  let request = init
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const isHome = url.origin === route.origin
    if (!isHome && !route.allowOrigins?.includes(url.origin)) {
      const how = hops === 0 ? 'points' : `redirects ${describeUrl(start)}`
      const fix = route.allowOrigins
        ? `If you trust that host, add '${url.origin}' to "allowOrigins".`
        : 'If that is its address now, configure that one; if it is a login page, let this client through.'
      const problem = `${route.service} ${how} to ${describeUrl(url)}, which is not on ${route.origin}.`
      throw refusal(`${problem} ${fix}`)
    }
    const headers = new Headers(request.headers)
    if (!headers.has('user-agent')) headers.set('user-agent', 'sitemill')
    if (isHome) route.credentials.forEach((value, name) => headers.set(name, value))
    const response = await route.send(url, { ...request, headers, redirect: 'manual' })
    const location = response.headers.get('location')
    const next = REDIRECT_STATUSES.has(response.status) && location !== null ? URL.parse(location, url) : null
    if (next === null) return { url, response }
    discardBody(response.body)
    if (response.status === 303) request = { ...request, method: 'GET', body: null }
    url = next
  }
  throw refusal(
    `${route.service} redirects ${describeUrl(start)} more than ${MAX_REDIRECTS} times. Check it for a loop.`,
  )
}

/** Its cause has a code, as a failed `fetch`'s has, so that an adapter can try another address. */
function refusal(message: string): SitemillError {
  const cause = Object.assign(new Error('The address was not followed.'), { code: 'NOT_FOLLOWED' })
  return new SitemillError('SOURCE_FAILED', message, { cause })
}
