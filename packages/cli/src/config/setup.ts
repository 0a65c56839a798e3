import type { Report, Sitemap } from '@sitemill/core'
import type { Removal } from '../next-sitemap/collect-fields.ts'

/** What a config, a list or a folder asks to have built. */
export interface Setup {
  sitemap: Sitemap
  /** The folder that the site serves, unless --out names another. */
  outDir: string
  /** Where a next-sitemap config puts the sitemap's files inside `outDir`. */
  subfolder?: string
  /** The whole robots.txt, if the config asks for one. It is given the sitemap as it was written. */
  robots?: ((report: Report, sitemap: Sitemap) => string | Promise<string>) | undefined
  /** Filled during the build with what a next-sitemap config removes before the core sees it. */
  removed?: readonly Removal[]
  /** Filled during the build with the pages that only the `modules` of `nextRoutes` could judge. */
  unjudged?: ReadonlySet<string>
  /** Filled during the build with how a list was read. */
  notes?: readonly string[]
}
