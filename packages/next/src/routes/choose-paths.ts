import type { SourceContext } from '@sitemill/core'
import { headerSaysNoindex } from '@sitemill/html/internal'
import { compileConfigRules } from '../app/config-rules.ts'
import { findAddresses, type App } from './canonicals.ts'
import type { JudgedPage } from './verdict.ts'

/** The pages to list, by their public path: those that exist, may be indexed, and are no copy of another. */
export function choosePaths(
  pages: readonly JudgedPage[],
  app: App,
  context: SourceContext,
): Map<string, JudgedPage> {
  const { warn, omit } = context
  const rules = compileConfigRules(app.app)
  const addressOf = findAddresses(pages, app, rules, context)
  const living = pages.flatMap((page) => {
    // next.config's rules hold for the public address. A page's own path often redirects there.
    const address = addressOf(page)
    const gone = page.gone ?? (rules.isRedirected(address.path) ? 'redirect' : undefined)
    if (gone !== undefined) {
      omit?.(gone, address.path)
      return []
    }
    const isNoindex = page.isNoindex || headerSaysNoindex(rules.robotsHeader(address.path) ?? '')
    return { ...address, isNoindex, from: page.path, page }
  })
  // Previews are often noindex as a whole, and an empty sitemap would fail their build.
  const isAllNoindex = living.length > 0 && living.every(({ isNoindex }) => isNoindex)
  if (isAllNoindex) warn('Every page is noindex, as on a preview, so noindex is ignored.')

  const paths = new Map<string, JudgedPage>()
  const copies = new Map<string, string[]>()
  for (const { path, copyOf, isNoindex, from, page } of living) {
    const original = copyOf ?? (paths.has(path) ? path : undefined)
    if (isNoindex && !isAllNoindex) omit?.('noindex', path)
    else if (original === undefined) paths.set(path, page)
    else {
      omit?.('canonical', copyOf === undefined ? from : path)
      if (!copies.has(original)) copies.set(original, [])
      copies.get(original)!.push(from)
    }
  }
  const unserved = living.filter(({ path, isUnserved }) => isUnserved && paths.has(path))
  if (unserved[0] !== undefined) {
    const { from, path } = unserved[0]
    warn(
      `Listed ${from} at its canonical, ${path}${unserved.length > 1 ? `, and ${unserved.length - 1} more likewise` : ''}, ` +
        'but the app has no route or rewrite for that. Unless a proxy serves it, correct the canonical or add a rewrite.',
    )
  }
  for (const [original, { length, 0: example }] of copies) {
    if (length === 1) continue
    warn(
      `Left out ${length} pages, such as ${example}, whose canonical is ${original === '/' ? 'the home page' : original}. ` +
        'If they inherit it, move "alternates.canonical" from their layout to the page that it names.',
    )
  }
  return paths
}
