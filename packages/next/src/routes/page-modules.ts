import { isRecord, optionError } from '@sitemill/core/adapter'
import { CALLER, type NextRoutesOptions, type Params } from './options.ts'
import type { Route } from './route.ts'

/** The exports of a page or a layout that say whether and where it exists. */
export interface SegmentModule {
  default?: (props: object) => unknown
  metadata?: unknown
  generateMetadata?: (props: object, parent: Promise<object>) => unknown
  generateStaticParams?: (props: { params: Params }) => Params[] | Promise<Params[]>
}

/**
 * Loads a route's layouts, the outermost first, and then its page. Without the page's module it gives
 * `undefined`, unless no modules at all were given, which asks that every page be listed.
 */
export type LoadModules = (route: Route) => Promise<SegmentModule[] | undefined>

/** A key of what the command puts in the place of `modules`, which only a bundler can give. */
export const UNBUNDLED: unique symbol = Symbol.for('sitemill.next.unbundled')

export function indexModules(modules: NonNullable<NextRoutesOptions['modules']>): LoadModules {
  if (typeof modules === 'function' && typeof modules.keys !== 'function') {
    throw optionError(
      CALLER,
      `"modules" must be the result of require.context(), or an object of modules by path.`,
    )
  }
  const loaders = new Map<string, () => unknown>()
  for (const key of typeof modules === 'function' ? modules.keys() : Object.keys(modules)) {
    const load = (): unknown => {
      const given = typeof modules === 'function' ? modules(key) : modules[key]
      return typeof given === 'function' ? given() : given
    }
    const file = `/${key.replace(/^(?:\.{0,2}\/)+|\.\w+$/g, '')}`.replaceAll('%5F', '_')
    loaders.set(file, load)
    // A key may or may not start at the app folder, and a route may be called /app too.
    const inner = file.replace(/^(?:\/src)?\/app(?=\/)/, '')
    if (!loaders.has(inner)) loaders.set(inner, load)
  }

  return async ({ appFile = '' }) => {
    const page = appFile.replaceAll('%5F', '_')
    if (!loaders.has(page)) return loaders.size === 0 ? [] : undefined
    const folders = page.split('/').slice(0, -1)
    const layouts = folders.map((_, depth) => `${folders.slice(0, depth + 1).join('/')}/layout`)
    const loaded = await Promise.all([...layouts, page].map(async (file) => loaders.get(file)?.()))
    return loaded.filter(isRecord)
  }
}
