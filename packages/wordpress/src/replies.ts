import { SitemillError } from '@sitemill/core'
import { isRecord, shapeError, type Reply } from '@sitemill/core/adapter'
import type { RestError } from './rest-shapes.ts'

const JSON_START = /\[\{"|\{"|\[\]\s*$/
const LOGIN_PAGE = /id=["']loginform["']/
const FIREWALL = /cloudflare|wordfence|sucuri|mod_?security|incapsula|imunify360/i
const BAD_CREDENTIALS =
  /^(?:incorrect_password|invalid_username|invalid_email|application_passwords_disabled)/

export const CHECK_AUTH =
  'Check "auth": it takes an application password, not the login password. WordPress must be on https, and its web server must pass on the Authorization header.'

/** The body as JSON, past any notices that PHP printed first. `undefined` if it is not JSON. */
export function findJson(text: string): unknown {
  // Only the first start counts: a later one could pass the tail of a cut body off as a whole one.
  const start = text.trimStart().startsWith('[') ? 0 : Math.max(text.search(JSON_START), 0)
  try {
    return JSON.parse(text.slice(start))
  } catch {
    return undefined
  }
}

/** The body as JSON, or an error that says what came instead. */
export function readJson(reply: Reply): unknown {
  const json = findJson(reply.text)
  if (json !== undefined) return json
  const obstacle = explainObstacle(reply)
  if (obstacle !== undefined) throw new SitemillError('SOURCE_FAILED', obstacle)
  return reply.json()
}

export function wrongShape(expected: string): SitemillError {
  return shapeError('WordPress', expected, 'its address and its plugins')
}

/** The cause of an error status and its fix, where WordPress or what stands before it gives one. */
export type Explain = (reply: Reply) => string | undefined

/** The same refusal has one cause for a visitor, and another for a request with credentials. */
export function createExplain(hasCredentials: boolean): Explain {
  return (reply) => {
    const { status, url, text } = reply
    const error = findJson(text)
    if (!isRestError(error)) return explainObstacle(reply, hasCredentials)
    if (status === 408 || status === 429) return undefined
    const route = url.searchParams.get('rest_route') ?? url.pathname
    const said = `${status} ${error.code}: ${error.message.replace(/<[^>]*>/g, '').slice(0, 200)}`
    // WordPress answers 401 only to someone who is not signed in, and 403 to someone who is.
    if (BAD_CREDENTIALS.test(error.code) || (status === 401 && hasCredentials))
      return `WordPress refused the credentials (${said}). ${CHECK_AUTH}`
    if (status === 401 || status === 403) {
      const cure = hasCredentials ? 'Give the user access' : 'Pass "auth" with an application password'
      return `WordPress's REST API is disabled or restricted at ${route} (${said}). ${cure}, or allow the route in the security plugin.`
    }
    if (status === 404)
      return `WordPress's REST API has no route ${route} (${said}). Check whether a security plugin has disabled it.`
    return `WordPress failed at ${route} (${said}).${status === 500 ? ' Check its error log.' : ''}`
  }
}

export function isRestError(json: unknown): json is RestError {
  return isRecord(json) && typeof json.code === 'string' && typeof json.message === 'string'
}

function explainObstacle({ status, headers, url, text }: Reply, hasCredentials = false): string | undefined {
  const found = `${status} at ${url.origin}${url.pathname}`
  if (url.pathname.endsWith('/wp-login.php') || LOGIN_PAGE.test(text)) {
    return `WordPress answered with its login page, in HTML (${found}). A plugin makes the site private: exempt the API in its settings.`
  }
  if (status === 401 && headers.has('www-authenticate')) {
    return hasCredentials
      ? `The server in front of WordPress refused the credentials (${found}). It has a login of its own, so "auth" must hold that user and password.`
      : `The server in front of WordPress asks for a login (${found}). Pass its user and password as "auth".`
  }
  // Cloudflare also puts its name on the pages that report an origin as down.
  const firewall = status < 500 || status === 503 ? FIREWALL.exec(text)?.[0] : undefined
  const isChallenge = /just a moment|attention required|access denied|blocked|captcha/i.test(
    text.slice(0, 4000),
  )
  if (status === 403 || headers.has('cf-mitigated') || (firewall !== undefined && isChallenge)) {
    const name = firewall === undefined ? '' : `, ${firewall}`
    return `A firewall or the web server blocked the request, and its page came instead of WordPress's answer (${found}${name}). Let this client through, for example by a token in "headers".`
  }
  return undefined
}
