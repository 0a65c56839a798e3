import { sourceOfShard } from '../../shard/groups.ts'
import type { Plan } from '../../sitemap/plan.ts'
import type { Settings } from '../instance/options.ts'

export function fileNameOf(url: string): string {
  return url.split(/[?#]/, 1)[0]!.split('/').at(-1)!
}

/** What a name could be, judged without a build. */
export function kindOfName(name: string, plan: Plan, settings: Settings): 'xml' | 'css' | undefined {
  if (name === `${plan.name}.css`) return settings.stylesheet ? 'css' : undefined
  if (name === `${plan.name}.xml`) return 'xml'
  if (!name.startsWith(`${plan.name}-`)) return undefined
  const stem = /^([\w-]+)-[1-9]\d{0,12}\.xml$/.exec(name.slice(plan.name.length + 1))?.[1]
  const isGrouped = plan.options.shard?.by !== undefined
  return stem && sourceOfShard(stem, [...plan.sources.keys()], isGrouped) ? 'xml' : undefined
}
