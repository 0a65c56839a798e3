import { withoutQuery, type Location } from './site.ts'

/** Two URLs are duplicates when their keys are equal: `/a` and `/a/` are, `/a` and `/A` are not. */
export function urlKey({ origin, path }: Location): string {
  const pathname = withoutQuery(path)
  return origin + (pathname.endsWith('/') ? pathname.slice(0, -1) : pathname) + path.slice(pathname.length)
}
