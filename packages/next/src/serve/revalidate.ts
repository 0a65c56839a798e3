import type { Handler, Report, Sitemap } from '@sitemill/core'
import { currentRender, dropsExpiredCopies, expireCopies } from '../app/next-cache.ts'
import { findAfter } from '../app/request.ts'
import { goodCopies } from '../metadata/kept-files.ts'
import { adoptHandler } from './adopt-handler.ts'

/**
 * The route handler for every service's webhooks. It answers 202, refreshes the source whose signature the
 * request carries, and then has Next render `sitemap.ts` again.
 *
 * @example
 * export const { POST } = webhookRoute(handler) // app/api/sitemap-webhook/route.ts
 */
export function webhookRoute(handler: Handler | Sitemap): { POST: (request: Request) => Promise<Response> } {
  const adopted = adoptHandler('webhookRoute()', handler).handler
  return {
    async POST(request) {
      const after = await findAfter()
      return adopted.webhook(request, {
        waitUntil: (refreshing) => after(() => refreshing.then(() => expireIfSafe(adopted))),
      })
    },
  }
}

/**
 * `handler.refresh()` for a Server Action or a route handler. It reaches the handler that the routes serve
 * from, of which an action has only a copy, and has Next render `sitemap.ts` again.
 *
 * @example
 * await revalidateSitemap(handler, 'blog')
 */
export async function revalidateSitemap(
  handler: Handler | Sitemap,
  ...what: Parameters<Handler['refresh']>
): Promise<Report> {
  const adopted = adoptHandler('revalidateSitemap()', handler).handler
  try {
    return await adopted.refresh(...what)
  } finally {
    await expireIfSafe(adopted)
  }
}

/** While a source is down, Next's copy of `sitemap.ts` may go only if another can stand in for it. */
export async function expireIfSafe(handler: Handler): Promise<void> {
  if ((await currentRender()) === undefined) return
  const { sources } = await handler.status()
  const isDown = Object.values(sources).some(({ lastError }) => lastError)
  if (!isDown || !dropsExpiredCopies() || goodCopies.exist()) expireCopies()
}
