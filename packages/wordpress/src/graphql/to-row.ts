import type { Row } from '../item.ts'

/** A post or a term, with only the fields that were asked for. */
export interface Node {
  databaseId: number
  link: string | null
  modifiedGmt?: string | null
  isRestricted?: boolean | null
  /** `null` for a term with no posts of its own. */
  count?: number | null
  slug?: string | null
  date?: string | null
  /** Unset in a type that has no hierarchy. */
  parentDatabaseId?: number | null
  featuredImage?: { node: { mediaItemUrl: string | null } | null } | null
  seo?: { metaRobotsNoindex: string | null; canonical: string | null; title: string | null } | null
  language?: { slug: string } | null
  /** The others, without this one. */
  translations?: ({ databaseId: number } | null)[] | null
}

export function toRow(type: string, node: Node & { link: string }, seo: Node['seo']): Row {
  const others = node.translations?.flatMap((other) => other?.databaseId ?? [])
  return {
    id: node.databaseId,
    type,
    link: node.link,
    slug: node.slug ?? undefined,
    parent: node.parentDatabaseId === null ? 0 : node.parentDatabaseId,
    date: node.date ?? undefined,
    modified_gmt: node.modifiedGmt ?? undefined,
    image: node.featuredImage?.node?.mediaItemUrl ?? undefined,
    omitted: whyOmitted(node),
    isNoindex: seo?.metaRobotsNoindex ? seo.metaRobotsNoindex === 'noindex' : undefined,
    canonical: seo?.canonical || undefined,
    lang: node.language?.slug,
    translations: others && Object.fromEntries(others.entries()),
  }
}

function whyOmitted({ isRestricted, count }: Node): Row['omitted'] {
  if (isRestricted) return 'protected'
  return count === null || count === 0 ? 'empty' : undefined
}
