import { sourceOfShard } from '../../shard/groups.ts'
import type { Plan } from '../../sitemap/plan.ts'
import type { Settings } from '../instance/options.ts'

export function fileNameOf(url: string): string {
  return url.split(/[?#]/, 1)[0]!.split('/').at(-1)!
}

/** What a name could be, judged without a build. A `former` shard is one that only another config could have had. */
export function kindOfName(
  name: string,
  plan: Plan,
  settings: Settings,
): 'xml' | 'css' | 'former' | undefined {
  if (name === `${plan.name}.css`) return settings.stylesheet ? 'css' : undefined
  if (name === `${plan.name}.xml`) return 'xml'
  if (!name.startsWith(`${plan.name}-`)) return undefined
  const stem = /^([\w-]+)-[1-9]\d{0,12}\.xml$/.exec(name.slice(plan.name.length + 1))?.[1]
  const isGrouped = plan.options.shard?.by !== undefined
  if (stem === undefined) return undefined
  return sourceOfShard(stem, [...plan.sources.keys()], isGrouped) ? 'xml' : 'former'
}
