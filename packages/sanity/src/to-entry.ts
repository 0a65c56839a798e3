import type { Entry, ReadContext } from '@sitemill/core'
import { compilePath, templateFields, type PathRule } from '@sitemill/core/adapter'
import { CALLER, type SanityDocument } from './options.ts'
import { keepSlugSlashes, unwrapSlugs } from './template.ts'

/** A document with its entry, before the `entry` option and hreflang. */
export interface Listed {
  item: SanityDocument
  entry: Entry
  /** What a template with no language gave. */
  path: string | undefined
  /** Whether its template has its language. */
  isPlaced: boolean
}

/** A row of the query. */
export type Row = SanityDocument & { sitemapImages?: unknown[]; sitemapNoindex?: boolean }

const MISSING_VALUE = /\b(?:null|undefined)\b/

export function createToEntry(
  type: string,
  rule: PathRule<SanityDocument>,
  languageField: string | false,
): (row: Row, context: ReadContext) => Listed | null {
  const isTemplate = typeof rule === 'string'
  const buildPath = compilePath(CALLER, `paths.${type}`, isTemplate ? keepSlugSlashes(rule) : rule)
  const isPlaced = isTemplate && templateFields(rule).some((field) => field === languageField)

  return ({ sitemapImages = [], sitemapNoindex, ...item }, { skip, omit }) => {
    const label = `${type} ${item._id}`
    const values = isTemplate ? (unwrapSlugs(item) as object) : item
    if (sitemapNoindex) {
      // The user's function is never shown a document that is left out.
      omit('noindex', (isTemplate && buildPath(item, { label, skip() {}, values })) || undefined)
      return null
    }
    const url = buildPath(item, { label, skip, omit, values })
    if (url === null) return null
    // A function may have no use for a slug, as for a home page. Its result shows whether it had.
    if (!isTemplate && item.slug === null && MISSING_VALUE.test(url)) {
      skip(
        `Skipped ${label}: it has no slug, so "paths.${type}" gave ${url}. Give it one, or return null for it.`,
      )
      return null
    }
    const entry: Entry = { url, key: item._id }
    if (item._updatedAt) entry.lastModified = item._updatedAt
    const images = new Set(sitemapImages.flat().filter((image) => typeof image === 'string'))
    if (images.size > 0) entry.images = [...images]
    return { item, entry, isPlaced, path: isTemplate && !isPlaced ? url : undefined }
  }
}
