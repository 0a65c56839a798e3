import type { Sitemap } from '../sitemap/create-sitemap.ts'
import type { BuildWrapper } from './instance/instance.ts'

/** What a framework knows about the app that a handler runs in. */
export interface Framework {
  /** Gives the sitemap as the app serves it, such as under its base path. */
  fit: (sitemap: Sitemap) => Sitemap
  /** Every refresh runs inside it. */
  wrapBuild: BuildWrapper
  /** Whether it runs the app's modules more than once in a process, so that a handler has copies. */
  makesCopies: boolean
}

export const NO_FRAMEWORK: Framework = {
  fit: (sitemap) => sitemap,
  wrapBuild: (build) => build(),
  makesCopies: false,
}
