import { optionError } from '../options/check-options.ts'
import { isSitemap, type Sitemap } from '../sitemap/create-sitemap.ts'
import { createHandler, isHandler, openerOf, type Handler, type SitemapHandler } from './create-handler.ts'
import type { Framework } from './framework.ts'
import type { RequestContext } from './instance/invocation.ts'
import type { Answer } from './requests/answer.ts'
import type { FileRequest } from './requests/file-answer.ts'

/** A handler, as a framework's routes use it. */
export interface ConnectedHandler {
  handler: SitemapHandler
  /** The name of the root file, such as `sitemap.xml`. */
  rootName: string
  /** `handler.fetch` on plain data, to which a route can add its host's headers. */
  file: (request: FileRequest, context?: RequestContext) => Promise<Answer>
}

/**
 * Tells a handler which framework it runs in, or makes one for a sitemap. From then on the handler's own
 * methods follow the framework too. A handler keeps the first framework that it is told of.
 */
export function connectHandler(
  caller: string,
  given: Handler | Sitemap,
  framework: Framework,
): ConnectedHandler {
  if (!isHandler(given) && !isSitemap(given)) {
    throw optionError(caller, 'the first argument must be the result of createHandler() or createSitemap().')
  }
  const handler = isHandler(given) ? given : createHandler(given)
  const opener = openerOf(caller, handler)
  return {
    handler,
    rootName: `${opener.runIn(framework).name}.xml`,
    file: async (request, context) => (await opener.server()).file(request, context),
  }
}
