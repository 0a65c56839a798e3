import { BuildLog } from '../report/build-log.ts'
import { planOf, type Sitemap } from './create-sitemap.ts'
import { createFilter } from './read-sources.ts'

/** Whether a text or RegExp of `exclude` would remove this path, if that source gave it. It runs no code of the user's. */
export async function isExcluded(sitemap: Sitemap, source: string, path: string): Promise<boolean> {
  const plan = planOf('exclude', sitemap)
  const log = new BuildLog({ onWarning() {} }).source(source)
  const exclude = plan.options.exclude?.filter((rule) => typeof rule !== 'function')
  const filter = createFilter({ ...plan, options: { ...plan.options, exclude, transform: undefined } }, log)
  await filter.filter([path], new AbortController().signal)
  return log.counts.excluded > 0
}
