import type { SourceContext } from '@sitemill/core'
import { isBuilding } from '../app/phase.ts'
import type { BuildResults } from './build-results.ts'
import type { PageCode } from './page-code.ts'
import type { Route } from './route.ts'
import type { Gap, JudgedPage } from './verdict.ts'

const NAMED = 5
const PASS_MODULES =
  "Pass modules: import.meta.glob('../app/**/{page,layout}.{js,jsx,tsx}'), with mdx if you have such pages, " +
  'or the same from require.context() with webpack or an older Next'

const ADVICE: Record<Gap, string> = {
  module: `During the build, only their modules can tell. ${PASS_MODULES}, or {} to list them all.`,
  'finished-build':
    'In the Pages Router, only the finished build can tell. Name any such page in "exclude", ' +
    'or serve the sitemap with sitemapRoute() in app/sitemap.xml/route.ts.',
  html:
    `This server has neither their HTML nor the build's record of it. ${PASS_MODULES}. ` +
    'For the Pages Router, wrap the source in verify() from @sitemill/html.',
}

/** Why nothing can judge a page that has no result. One that is rendered for each request never has any. */
export function findGap(
  { appFile }: Route,
  path: string,
  code: PageCode | undefined,
  results: BuildResults | undefined,
): Gap | undefined {
  if (code?.hasModules) return undefined
  if (results?.wasPrerendered(path)) return 'html'
  if (!isBuilding() || (code !== undefined && appFile !== undefined)) return undefined
  return appFile === undefined ? 'finished-build' : 'module'
}

export function warnOfGaps(pages: readonly JudgedPage[], { warn }: SourceContext): void {
  for (const [gap, advice] of Object.entries(ADVICE)) {
    const paths = pages.filter((page) => page.gap === gap).map(({ path }) => path)
    if (paths.length === 0) continue
    warn(`Could not tell whether these are noindex or redirect: ${nameSome(paths)}. ${advice}`)
  }
}

export function nameSome(paths: readonly string[]): string {
  const more = paths.length > NAMED ? ` and ${paths.length - NAMED} more` : ''
  return paths.slice(0, NAMED).join(', ') + more
}
