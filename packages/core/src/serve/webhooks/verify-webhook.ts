import { equalInConstantTime } from '../../adapter/hmac.ts'
import { describeError } from '../../errors/describe.ts'
import { SitemillError } from '../../errors/sitemill-error.ts'
import { WEBHOOK } from '../../policy.ts'
import { joinChunks } from '../../shard/blocks.ts'
import type { WebhookVerifier } from '../../source/define-source.ts'
import { sha256 } from '../../snapshot/format/bytes.ts'
import type { Instance } from '../instance/instance.ts'
import { toKeys } from '../refresh/changes.ts'

/** A source that a webhook says has changed. A second delivery with the same `id` is a repeat. */
export interface Delivery {
  source: string
  id: string | undefined
  /** None means the whole source. */
  keys: string[] | undefined
}

export interface Refusal {
  status: number
  text: string
  headers?: Record<string, string>
}

type Received = Parameters<WebhookVerifier>[0]

/** The deliveries that a request proves, or why it is refused. */
export async function verifyWebhook(instance: Instance, request: Request): Promise<Delivery[] | Refusal> {
  const { method, url, headers } = request
  const { maxWebhookBytes, webhookSecret } = instance.settings
  if (method !== 'POST') return { status: 405, text: 'Send a POST.', headers: { allow: 'POST' } }
  if (request.bodyUsed) {
    const problem =
      'The body of a webhook was read before the handler got it, so its signature can not be checked.'
    instance.report(
      new SitemillError('INVALID_CONFIG', `${problem} Put the webhook ahead of any body parser.`),
    )
    return { status: 500, text: 'The body was read already.' }
  }
  const body = await readBody(request, maxWebhookBytes).catch(() => ({
    status: 400,
    text: 'The body was cut short.',
  }))
  if ('status' in body) return body

  const received = { method, url, headers, body }
  return hasBearer(headers, webhookSecret)
    ? namedDeliveries(instance, received)
    : signedDeliveries(instance, received)
}

export function hasBearer(headers: Headers, secret: string | undefined): boolean {
  const token = /^Bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? ''
  return secret !== undefined && equalInConstantTime(secret, token)
}

async function readBody({ headers, body }: Request, maxBytes: number): Promise<Uint8Array | Refusal> {
  const tooLarge = { status: 413, text: `The body is over ${maxBytes} bytes.` }
  if (Number(headers.get('content-length')) > maxBytes) return tooLarge
  if (body === null) return new Uint8Array()
  const reader = body.getReader()
  const parts: Uint8Array[] = []
  let size = 0
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length
    // Cancelling the stream would close the connection on some servers, before the answer is sent.
    if (size > maxBytes) return tooLarge
    parts.push(part.value)
  }
  return joinChunks(parts)
}

function namedDeliveries({ plan }: Instance, { url, headers }: Received): Delivery[] | Refusal {
  const known = [...plan.sources.keys()]
  const query = new URL(url).searchParams
  const [named, keys] = [query.getAll('source'), query.getAll('key')]
  if (keys.length > 0 && named.length === 0) return { status: 400, text: 'A "key" needs its "source".' }
  if (named.some((name) => !known.includes(name))) {
    return { status: 400, text: `"source" must be one of: ${known.join(', ')}.` }
  }
  const id = headers.get('idempotency-key') || undefined
  return (named.length > 0 ? named : known).map((source) => ({ source, id, keys: toKeys(keys) }))
}

/** Two sources may read one service and share its secret, so each is asked. */
async function signedDeliveries(
  { plan, report }: Instance,
  received: Received,
): Promise<Delivery[] | Refusal> {
  const deliveries: Delivery[] = []
  const asSent = withBasePath(received, plan.site.basePath)
  let refusal = 'The signature is missing or wrong.'
  for (const [source, { webhook }] of plan.sources) {
    try {
      const signed = (await webhook?.(received)) || (asSent && (await webhook?.(asSent)))
      if (!signed) continue
      const { id, signedAt } = signed
      const keys = toKeys(signed.keys)
      if (signedAt === undefined) deliveries.push({ source, id, keys })
      else if (Math.abs(Date.now() - signedAt) <= WEBHOOK.signatureLife) {
        deliveries.push({ source, id: id ?? `${signedAt} ${await sha256(received.body)}`, keys })
      } else refusal = "The signature's time is over 5 minutes from now. Check the sender's clock."
    } catch (cause) {
      report(
        new SitemillError('SOURCE_FAILED', `its webhook check threw: ${describeError(cause)}`, {
          source,
          cause,
        }),
      )
    }
  }
  return deliveries.length > 0 ? deliveries : { status: 401, text: refusal }
}

/** Some services sign the path, from which Next or a proxy has taken the site's base path. */
function withBasePath(received: Received, basePath: string): Received | undefined {
  if (basePath === '') return undefined
  const { origin, pathname, search } = new URL(received.url)
  return { ...received, url: origin + basePath + pathname + search }
}
