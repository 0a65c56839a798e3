import { describeValue } from '../errors/describe.ts'
import type { InferFrom } from '../options/infer-from.ts'
import { checkOptions, optionError, suggest } from '../options/check-options.ts'
import { compressesByItself } from '../options/host-signals.ts'
import type { Report } from '../report/report.ts'
import { planOf, type Sitemap } from '../sitemap/create-sitemap.ts'
import type { Named, SourceName } from '../sitemap/source-names.ts'
import type { BasicStore } from '../store/store.ts'
import type { Plan } from '../sitemap/plan.ts'
import type { RequestContext } from './instance/invocation.ts'
import { resolveSettings, type HandlerOptions } from './instance/options.ts'
import { isKey, toKeys } from './refresh/changes.ts'
import { toResponse } from './requests/answer.ts'
import { ServerOpener } from './server-opener.ts'
import { readStatus, type HandlerStatus } from './status.ts'

/** What any handler has, also one that wraps another. */
export interface Handler {
  /** Answers a GET or HEAD for the file that the last segment of the path names. */
  fetch: (request: Request, context?: RequestContext) => Promise<Response>
  /**
   * Reads one source, or all, and publishes a build. If a source fails or shrinks, the others are still
   * published, and then it rejects with that source's error. With `keys`, a source that has a `lookup` is
   * asked only for those.
   */
  refresh: (sourceName?: string, options?: RefreshOptions) => Promise<Report>
  /** Answers a webhook with 202 once its change is recorded, and then refreshes the source whose signature it carries. */
  webhook: (request: Request, context?: RequestContext) => Promise<Response>
  /** What the store says of each source. It starts no refresh. */
  status: () => Promise<HandlerStatus>
}

/** What `createHandler` gives. `Name` is the names of its sources. */
export interface SitemapHandler<Name extends string = string> extends Handler, Named<Name> {
  refresh: CheckedRefresh
  /** Answers a scheduled GET or POST that carries `cronSecret`. It reads every source, or goes on with an unfinished read. */
  cron: (request: Request, context?: RequestContext) => Promise<Response>
}

/** `Handler['refresh']`, with the name checked in the editor. It reads the names off `this`, which may be one of several handlers. */
export interface CheckedRefresh {
  <Given extends string = string, Name extends string = string>(
    this: InferFrom<SitemapHandler<Name>, Name>,
    sourceName?: SourceName<Given, NoInfer<Name>>,
    options?: RefreshOptions,
  ): Promise<Report>
}

interface RefreshOptions {
  allowShrink?: boolean | undefined
  keys?: readonly (string | number)[] | undefined
}

// Registered, so that a handler from one copy of the core works with another copy's bridges.
const OPENER = Symbol.for('sitemill.handler')

/**
 * Serves a sitemap from a store, and keeps it fresh. It does no I/O until it is used.
 *
 * @example
 * const handler = createHandler(sitemap, { maxAge: 600 })
 * const response = await handler.fetch(new Request('https://example.com/sitemap.xml'))
 */
export function createHandler<Name extends string = string>(
  sitemap: Sitemap<Name>,
  options: HandlerOptions<BasicStore> = {},
): SitemapHandler<Name> {
  const plan = planOf('createHandler()', sitemap)
  const opener = new ServerOpener(sitemap, resolveSettings(options))
  const handler: SitemapHandler = {
    async fetch(request, context) {
      const { method, url, headers } = checkRequest('handler.fetch()', request)
      const isPlain = compressesByItself(request)
      const header = (name: string): string | null =>
        name === 'accept-encoding' && isPlain ? null : headers.get(name)
      const server = await opener.server()
      return toResponse(await server.file({ method, url, header }, context))
    },
    async refresh(sourceName, given = {}) {
      const { allowShrink, keys } = checkOptions('handler.refresh()', given, {
        allowShrink: { is: 'boolean' },
        keys: { is: 'array' },
      })
      const names = namesToRefresh(plan, sourceName)
      checkKeys(sourceName, keys)
      const order = { names, keys: toKeys(keys), allowShrink, cause: 'call' } as const
      return (await opener.server()).siblings.inEach(({ calls }) => calls.refresh(order))
    },
    async webhook(request, context) {
      const server = await opener.server()
      return toResponse(await server.webhook(checkRequest('handler.webhook()', request), context))
    },
    async cron(request, context) {
      const server = await opener.server()
      return toResponse(await server.cron(checkRequest('handler.cron()', request), context))
    },
    status: async () => readStatus((await opener.server()).siblings.foremost.instance),
  }
  return Object.defineProperty(handler, OPENER, { value: opener })
}

export function isHandler(value: unknown): value is SitemapHandler {
  return typeof value === 'object' && value !== null && OPENER in value
}

export function openerOf(caller: string, handler: Handler): ServerOpener {
  if (!isHandler(handler))
    throw optionError(caller, 'the first argument must be the result of createHandler().')
  return Reflect.get(handler, OPENER)
}

function checkRequest(caller: string, request: Request): Request {
  if (typeof request?.headers?.get === 'function') return request
  const bridges = "sitemapListener and webhookListener from '@sitemill/core/node'"
  throw optionError(
    caller,
    `pass a web Request. In Hono that is c.req.raw; for node:http and Express, use ${bridges}.`,
  )
}

function namesToRefresh(plan: Plan, sourceName: unknown): string[] {
  const known = [...plan.sources.keys()]
  if (sourceName === undefined) return known
  if (typeof sourceName === 'string' && known.includes(sourceName)) return [sourceName]
  const advice = suggest(typeof sourceName === 'string' ? sourceName : '', known)
  throw optionError(
    'handler.refresh()',
    `${describeValue(sourceName)} is not the name of a source. ${advice}`,
  )
}

function checkKeys(sourceName: string | undefined, keys: readonly unknown[] | undefined): void {
  if (keys === undefined) return
  if (sourceName === undefined) {
    throw optionError('handler.refresh()', `"keys" belong to one source. Name it: refresh('shop', { keys }).`)
  }
  const wrong = keys.findIndex((key) => !isKey(key))
  if (wrong !== -1) {
    throw optionError(
      'handler.refresh()',
      `"keys" takes text and numbers, not ${describeValue(keys[wrong])}.`,
    )
  }
}
