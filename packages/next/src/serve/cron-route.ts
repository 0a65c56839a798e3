import type { Handler, Sitemap } from '@sitemill/core'
import { findAfter, waitForRequest } from '../app/request.ts'
import { adoptHandler } from './adopt-handler.ts'
import { expireIfSafe } from './revalidate.ts'

/**
 * The route handler for a scheduler, such as Vercel Cron. A request with `Authorization: Bearer` and the handler's
 * `cronSecret`, by default `CRON_SECRET`, refreshes every source. It answers 200, 401, or 500 if a source failed.
 *
 * @example
 * export const { GET } = cronRoute(handler) // app/api/sitemap-cron/route.ts
 */
export function cronRoute(handler: Handler | Sitemap): { GET: (request: Request) => Promise<Response> } {
  const adopted = adoptHandler('cronRoute()', handler).handler
  return {
    async GET(request) {
      await waitForRequest()
      const after = await findAfter()
      const response = await adopted.cron(request, { waitUntil: (work) => after(() => work) })
      if (response.ok || response.status === 500) await expireIfSafe(adopted)
      return response
    },
  }
}
