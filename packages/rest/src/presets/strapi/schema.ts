// Strapi shows its schema only to administrators, so what is needed of it is read off its answers.
import { isRecord } from '@sitemill/core/adapter'
import { ACCEPT_JSON, type Client } from '../../client.ts'
import { withQuery } from '../preset.ts'

/** A single type's reply, as a last page with one document. */
export function asCollection(body: unknown): unknown {
  if (!isRecord(body) || !isRecord(body.data) || !('documentId' in body.data)) return body
  return { data: [body.data], meta: { pagination: { total: 1, pageSize: Infinity } } }
}

/** One with nothing published gets the same 404 as a wrong id. But only its route takes a PUT. */
export function isSingleType({ http }: Client, route: string, signal: AbortSignal): Promise<boolean> {
  const call = { signal, method: 'OPTIONS', accept: [400, 401, 403, 404, 405, 501] }
  return http.request(new URL(route), call, ({ headers }) => /\bPUT\b/.test(headers.get('allow') ?? ''))
}

type Query = Readonly<Record<string, string>>

/** The relations, media and components that `populate=*` stands for: what it adds to a document. */
export async function nameRelations(
  client: Client,
  route: string,
  query: Query,
  signal: AbortSignal,
): Promise<string[]> {
  const [plain, all] = await Promise.all([
    readSample(client, route, { locale: query.locale }, signal),
    readSample(client, route, { locale: query.locale, populate: '*' }, signal),
  ])
  return Object.keys(all).filter((field) => !(field in plain))
}

/** A type that is not localised has no `locale` to select. */
export async function isLocalised(
  client: Client,
  route: string,
  { locale }: Query,
  signal: AbortSignal,
): Promise<boolean> {
  return typeof (await readSample(client, route, { locale }, signal)).locale === 'string'
}

/** A type's first document, or `{}` if it has none. */
function readSample(
  { http }: Client,
  route: string,
  { locale, populate }: Record<string, string | undefined>,
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  const url = withQuery(route, {
    'pagination[pageSize]': '1',
    ...(locale && { locale }),
    ...(populate && { populate }),
  })
  return http.request(url, { signal, headers: ACCEPT_JSON, accept: [404] }, (reply) => {
    const body = reply.status === 404 ? undefined : asCollection(reply.json())
    return (body as { data?: Record<string, unknown>[] } | undefined)?.data?.[0] ?? {}
  })
}
