import { SitemillError } from '@sitemill/core'
import { isRecord, passingError, shapeError, type Reply } from '@sitemill/core/adapter'
import type { Settings } from './options.ts'

const PASSING_CODES = new Set(['THROTTLED', 'INTERNAL_SERVER_ERROR', 'SERVICE_UNAVAILABLE', 'TIMEOUT'])
const PASSING_TEXT = /^(?:throttled|internal error)/i
const MAX_QUOTED = 3
/** Shopify seldom says how long it throttles, so the wait starts at a second and doubles up to this. */
const MAX_THROTTLED_MS = 16_000
/** How GraphQL's own checks of a query read. They have many codes, or none. */
const BAD_QUERY = /\b(?:field|argument|selections?|variable)\b.*['"$]|parse error|syntax error/i
const CHECK_FIELDS = 'Check "fields", the names in "paths" templates, and "locales".'
const ADVICE: Readonly<Record<string, string>> = {
  ACCESS_DENIED:
    'Give the token that permission under Storefront API in the Headless channel, or leave the type out of "types".',
  SHOP_INACTIVE: "The store is inactive: its owner must reopen it or settle its bill in Shopify's admin.",
  MAX_COMPLEXITY_EXCEEDED: 'Ask for less in "fields".',
}

/** The cause of an error status, and its fix. */
export function explainStatus(
  { status, text }: Reply,
  reason: string | undefined,
  { origin, token, apiVersion }: Settings,
): string | undefined {
  const store = origin.host
  if (status === 400 && text.includes('channel is locked')) {
    return (
      `Shopify says that the Online Store channel of ${store} is locked (400). ` +
      `Check that ${token.option} is a token of the Headless channel, or remove the store's password.`
    )
  }
  const checkToken = `Check ${token.option}: it must be a Storefront API token of ${store}; an Admin API token won't work.`
  const messages: Record<number, string> = {
    401: `Shopify refused the access token (401). ${checkToken}`,
    402: `The store ${store} is frozen for an unpaid bill (402). Its owner must pay it in Shopify's admin.`,
    403: `Shopify refused the access token (403). ${checkToken} If it is right, ask Shopify support whether the store is blocked.`,
    404: `Shopify has no Storefront API ${apiVersion} at ${store} (404). Check storeDomain, which is safest as the myshopify.com domain, and apiVersion.`,
    423: `The store ${store} is locked (423). Its owner must contact Shopify support.`,
    430:
      "Shopify's bot protection rejected the request (430). Try again later." +
      (token.option === 'publicAccessToken' ? ' On a server, use privateAccessToken.' : ''),
  }
  const message = messages[status]
  return message && reason ? `${message} Shopify says: "${reason}".` : message
}

/** The error for the `errors` of a 200. It is retried if every one of them may pass. */
export function explainErrors(
  errors: unknown,
  retryAfterMs: number | undefined,
  tries: number,
): SitemillError {
  const problems = [errors].flat().map(readProblem)
  const quoted = [...new Set(problems.map(({ text }) => text))].slice(0, MAX_QUOTED).join('; ')
  const said = `Shopify answered with an error: ${quoted.replace(/\.$/, '')}.`
  if (problems.every(({ code, text }) => PASSING_CODES.has(code) || PASSING_TEXT.test(text))) {
    const isThrottled = problems.some(({ text }) => /throttled/i.test(text))
    const wait = retryAfterMs ?? (isThrottled ? Math.min(500 * 2 ** tries, MAX_THROTTLED_MS) : undefined)
    return passingError(`${said} Try again later, or raise "retries".`, { retryAfterMs: wait })
  }
  const advice = problems
    .map(({ code, text }) => ADVICE[code] ?? (BAD_QUERY.test(text) && CHECK_FIELDS))
    .find(Boolean)
  return new SitemillError('SOURCE_FAILED', advice ? `${said} ${advice}` : said)
}

/** Whether Shopify refused to page any deeper. That error has no code of its own. */
export function isDepthError(error: unknown): boolean {
  return error instanceof SitemillError && /limit for pagination/i.test(error.message)
}

export function wrongShape(expected: string): SitemillError {
  return shapeError('Shopify', expected, '"storeDomain"')
}

function readProblem(error: unknown): { code: string; text: string } {
  const { message, extensions } = isRecord(error) ? error : { message: error, extensions: undefined }
  const code = isRecord(extensions) && typeof extensions.code === 'string' ? extensions.code : ''
  const said = typeof message === 'string' ? message : ''
  return { code, text: said && code ? `${said} (${code})` : said || code || 'no reason given' }
}
