import { defineSource, type Source } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { captureBuild } from '../app/capture.ts'
import { reachManifests } from '../app/internals.ts'
import { askModules } from './ask-modules.ts'
import { findPages, type UnknownRoute } from './find-paths.ts'
import { CALLER, optionRules, type NextRoutesOptions } from './options.ts'
import type { LoadCode } from './page-code.ts'
import { toEntries } from './page-entries.ts'
import { indexModules } from './page-modules.ts'
import { capturePages } from './prerendered.ts'

const routesSources = new WeakSet<Source>()

/**
 * A source of the app's own indexable pages, in both routers.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { pages: nextRoutes() } })
 */
export function nextRoutes(options: NextRoutesOptions = {}): Source {
  const { dir, modules, params, dates, entry } = checkOptions(CALLER, options, optionRules)
  const loadModules = modules && indexModules(modules)
  const loadCode: LoadCode | undefined =
    loadModules && ((route) => loadModules(route).then((loaded) => loaded && askModules(loaded)))
  if (dir === undefined) captureBuild((distDir, known) => capturePages(distDir, known, dates))
  const source = defineSource(async function* (context) {
    const onUnknown = (route: UnknownRoute): void => context.warn(describeUnknown(route))
    await reachManifests()
    const pages = await findPages({ dir, loadCode, params, dates, onUnknown }, context)
    yield toEntries(pages, { dates, entry }, context)
  })
  routesSources.add(source)
  return source
}

export function isRoutesSource(source: Source): boolean {
  return routesSources.has(source)
}

function describeUnknown({ pattern, isRootListed, lacksModules }: UnknownRoute): string {
  return (
    `Left out ${isRootListed ? 'all but the root of ' : ''}${pattern}: its params are unknown. ` +
    `Give them in ${lacksModules ? '"modules" or ' : ''}"params", ` +
    `or write params: { '${pattern}': [] } if another source lists it.`
  )
}
