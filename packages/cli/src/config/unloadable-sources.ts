import type { Sitemap } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import { outlineOf } from '@sitemill/core/internal'
import { marksOf } from '@sitemill/next/internal'

/** The sources whose code can't be imported without Next's bundler, as when it imports MDX or a font, each with its error. */
export async function findUnloadable(sitemap: Sitemap): Promise<Map<string, string>> {
  const unloadable = new Map<string, string>()
  for (const [name, source] of outlineOf('sitemill', sitemap).sources) {
    try {
      await marksOf(source).load?.()
    } catch (error) {
      unloadable.set(name, describeError(error).split('\n')[0]!)
    }
  }
  return unloadable
}

/** The cause, if a source failed as it was read because it imported a file such as a style sheet or MDX. */
export function findBundlerCause(message: string): string | undefined {
  return /Unknown file extension "[^"]*"/.exec(message)?.[0]
}
