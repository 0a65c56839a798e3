import { isRecord } from '@sitemill/core/adapter'

const SLUG_PLACEHOLDER =
  /(:[a-z_][\w.]*?)\.current\b(?![+?](?:\/|$))\*?|(:(?:[a-z_]\w*\.)*slug)\b(?!\.current\b|[+?](?:\/|$))\*?/gi
const SLUG_IN_BRACKETS = /\[(?:\.{3})?(?:([a-z_][\w.]*?)\.current|((?:[a-z_]\w*\.)*slug))\]/gi

/** Slugs such as `guides/install` are whole paths, so `:slug` and `:path.current` become `:slug*` and `:path*`. */
export function keepSlugSlashes(template: string): string {
  return template.replace(SLUG_PLACEHOLDER, '$1$2*').replace(SLUG_IN_BRACKETS, '[...$1$2]')
}

/** A document as a template reads it: each slug object, which a `projection` may bring, stands for its text. */
export function unwrapSlugs(value: unknown): unknown {
  if (!isRecord(value)) return value
  if (typeof value.current === 'string' && !('_id' in value)) return value.current
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, unwrapSlugs(field)]))
}
