import type { OmitReason, Source } from '@sitemill/core'

/** What `nextRoutes` may ask and tell the sitemap that it is part of. */
export interface Audience {
  isExcluded: (path: string) => Promise<boolean>
  /** The locales of the sitemap's `i18n`, each as one segment of a path. */
  locales: readonly string[]
  /** Takes the warning for a route whose params are unknown. The warning is true only if no source lists the route. */
  onUnknown: (pattern: string, warning: string) => void
  onOmitted: (path: string, reason: OmitReason) => void
  /** Is told each page that only its module can judge, where no bundler has given the modules. */
  onUnjudged?: ((path: string) => void) | undefined
}

/** What this package's sources say of themselves. */
interface Marks {
  /** On `nextRoutes`: gives the same source for an audience. */
  routesFor?: (audience: Audience) => Source
  /** On `fromSitemapTs`: imports the app's code, which may need Next's bundler. */
  load?: () => PromiseLike<unknown>
}

// Registered, since the command and a config may each have their own copy of this package.
const MARKS = Symbol.for('sitemill.next.source')

export function mark(source: Source, marks: Marks): Source {
  return Object.defineProperty(source, MARKS, { value: marks })
}

export function marksOf(source: Source): Marks {
  return Reflect.get(source, MARKS) ?? {}
}

export function isRoutesSource(source: Source): boolean {
  return marksOf(source).routesFor !== undefined
}
