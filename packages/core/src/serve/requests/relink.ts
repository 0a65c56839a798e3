import { prologue } from '../../encode/document.ts'
import { escapeXml } from '../../encode/escape.ts'
import { isUnder } from '../../url/site.ts'
import { joinChunks } from '../../shard/blocks.ts'
import { layoutOf } from '../../sitemap/build.ts'
import type { Bytes } from '../../snapshot/format/bytes.ts'
import type { Instance } from '../instance/instance.ts'
import { kindOfName } from './file-name.ts'

/**
 * A stored file, with its links to the stylesheet and the shards as one route spells them. It is done per
 * request, so that routes that know nothing of each other, such as the webhook's, share one build.
 */
export function relink(
  { plan, settings }: Instance,
  name: string,
  stored: Bytes,
  linkTo: (name: string) => string,
  routeFolder = '',
): Bytes {
  const stylesheet = settings.stylesheet ? `${plan.name}.css` : undefined
  const head = new TextEncoder().encode(prologue(stylesheet && linkTo(stylesheet)))
  const rest = stored.subarray(prologue(stylesheet).length)
  if (name !== `${plan.name}.xml`) return joinChunks([head, rest])

  const { folder } = layoutOf(plan)
  // A base path that next.config does not know, as behind a proxy, is part of the route's own path.
  const below = isUnder(routeFolder, plan.site.basePath)
    ? routeFolder.slice(plan.site.basePath.length)
    : routeFolder
  const start = `<sitemap><loc>${escapeXml(folder)}/`
  const newStart = plan.options.filesUrl ? start : `<sitemap><loc>${escapeXml(folder + below)}/`
  const text = new TextDecoder().decode(rest).replaceAll(/<sitemap><loc>[^<]+/g, (link) => {
    const shard = link.startsWith(start) ? link.slice(start.length) : ''
    return kindOfName(shard, plan, settings) === 'xml' ? newStart + escapeXml(linkTo(shard)) : link
  })
  return joinChunks([head, new TextEncoder().encode(text)])
}
