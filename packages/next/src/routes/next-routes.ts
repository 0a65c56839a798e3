import { defineSource, type Source } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { captureBuild } from '../app/capture.ts'
import { reachManifests } from '../app/internals.ts'
import { isDeveloping } from '../app/phase.ts'
import { mark, type Audience } from '../app/source-marks.ts'
import { ModuleReader } from './module-reader.ts'
import { findPages, type UnknownRoute } from './find-paths.ts'
import { CALLER, optionRules, type NextRoutesOptions } from './options.ts'
import { toEntries } from './page-entries.ts'
import { indexModules, UNBUNDLED } from './page-modules.ts'
import { capturePages } from './prerendered.ts'

/**
 * A source of the app's own pages, in both routers. It leaves out those that the build found to redirect, to be
 * missing or to be noindex.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { pages: nextRoutes() } })
 */
export function nextRoutes(options: NextRoutesOptions = {}): Source {
  const { dir, modules, params, dates, entry } = checkOptions(CALLER, options, optionRules)
  const isUnbundled = modules !== undefined && UNBUNDLED in modules
  const loadModules = modules === undefined || isUnbundled ? undefined : indexModules(modules)
  if (dir === undefined) captureBuild((distDir, known) => capturePages(distDir, known, dates))

  function routesFor(audience?: Audience): Source {
    const source = defineSource(async function* (context) {
      const onUnknown = (route: UnknownRoute): void => {
        // Only a build tells which params a page generates.
        if (isDeveloping() && loadModules === undefined) return
        if (audience) audience.onUnknown(route.pattern, describeUnknown(route))
        else context.warn(describeUnknown(route))
      }
      const reader = loadModules && new ModuleReader(loadModules)
      const onUnjudged = isUnbundled ? audience?.onUnjudged : undefined
      await reachManifests()
      const omit: typeof context.omit = (reason, url) => {
        if (url) audience?.onOmitted(String(url), reason)
        context.omit?.(reason, url)
      }
      const pages = await findPages(
        { dir, loadCode: reader?.load, params, dates, onUnknown, onUnjudged, locales: audience?.locales },
        { ...context, omit },
      )
      for (const warning of (await reader?.warnings(audience?.isExcluded)) ?? []) context.warn(warning)
      yield toEntries(pages, { dates, entry }, context)
    })
    return mark(source, { routesFor })
  }
  return routesFor()
}

function describeUnknown({ pattern, isRootListed }: UnknownRoute): string {
  return (
    `Left out ${isRootListed ? 'all but the root of ' : ''}${pattern}: its params are unknown. ` +
    `Add a source that lists its pages, or give them in "params". To list none, write params: { '${pattern}': [] }.`
  )
}
