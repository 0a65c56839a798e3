import type { Entry, ReadContext } from '@sitemill/core'
import {
  addLocalePrefix,
  compilePath,
  placeTranslations,
  toVersion,
  type PathRule,
  type Version,
} from '@sitemill/core/adapter'
import type { Node, ShopifyItem, ShopifyType } from './items.ts'
import type { Market } from './locales.ts'
import { identify, type Versions } from './match-locales.ts'
import { CALLER, type Settings } from './options.ts'
import { RESOURCES } from './resources.ts'

/** Gives each item one entry per locale that has it. */
export type ToEntries = (items: readonly Versions[], context: ReadContext) => Entry[]

export function createToEntries(type: ShopifyType, settings: Settings): ToEntries {
  const { locales = [], entry: entryOption } = settings
  const rule = (settings.paths?.[type] ?? RESOURCES[type].path) as PathRule<ShopifyItem>
  const buildPath = compilePath(CALLER, `paths.${type}`, rule)
  const excludedTags = new Set(settings.excludeTags?.map(normaliseTag))

  function reasonToOmit({ seoHidden, tags }: Node): 'hidden' | 'option' | undefined {
    if (seoHidden?.value === '1' || seoHidden?.value === 'true') return 'hidden'
    return tags?.some((tag) => excludedTags.has(normaliseTag(tag))) ? 'option' : undefined
  }

  function versionOf(
    node: Node,
    locale: Market | undefined,
    { skip, omit, i18n }: ReadContext,
  ): Version<ShopifyItem> | [] {
    const { seoHidden: _, sitemapImage, ...fields } = node
    const item = { ...fields, resource: type, ...(locale && { locale: locale.hreflang }) } as ShopifyItem
    const label = `${type} ${JSON.stringify(item.handle)}`
    const reason = reasonToOmit(node)
    if (reason !== undefined) {
      // The user's function is never shown an item that is left out.
      const path = typeof rule === 'string' ? buildPath(item, { label, skip() {} }) : null
      const located = path && locale && i18n?.locate(path, locale.hreflang)
      omit(reason, path === null ? undefined : located || addLocalePrefix(locale, rule, path))
      return []
    }
    const path = buildPath(item, { label, skip, omit })
    if (path === null) return []
    const entry: Entry = { url: path }
    if (RESOURCES[type].node) entry.key = node.id
    const lastModified = node.updatedAt ?? node.publishedAt
    if (lastModified) entry.lastModified = lastModified
    if (sitemapImage) entry.images = [sitemapImage.url]
    return toVersion(locale, rule, item, entry)
  }

  function toEntries(nodes: Versions, context: ReadContext): Entry[] {
    const versions = nodes.flatMap((node, index) => (node ? versionOf(node, locales[index], context) : []))
    if (versions.length === 0) return []
    const page = {
      of: `${settings.origin.host} ${type} ${identify(nodes)}`,
      defaultLanguage: locales[0]?.hreflang,
    }
    return placeTranslations(entryOption, versions, page, context)
  }

  return (items, context) => items.flatMap((nodes) => toEntries(nodes, context))
}

function normaliseTag(tag: string): string {
  return tag.trim().toLowerCase()
}
