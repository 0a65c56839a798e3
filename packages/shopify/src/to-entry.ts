import type { Entry, ReadContext } from '@sitemill/core'
import {
  addLocalePrefix,
  compilePath,
  linkTranslations,
  placeTranslations,
  templateFields,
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
  const namesLocale = typeof rule === 'string' && templateFields(rule).includes('locale')
  const excludedTags = new Set(settings.excludeTags?.map(normaliseTag))

  function reasonToOmit({ seoHidden, tags }: Node): 'hidden' | 'option' | undefined {
    if (seoHidden?.value === '1' || seoHidden?.value === 'true') return 'hidden'
    return tags?.some((tag) => excludedTags.has(normaliseTag(tag))) ? 'option' : undefined
  }

  function toVersion(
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
    const url = addLocalePrefix(locale, rule, path)
    const entry: Entry = { url }
    if (RESOURCES[type].node) entry.key = node.id
    const lastModified = node.updatedAt ?? node.publishedAt
    if (lastModified) entry.lastModified = lastModified
    if (sitemapImage) entry.images = [sitemapImage.url]
    const language = locale?.hreflang ?? ''
    const isPlaced =
      locale?.hasOwnPrefix ||
      namesLocale ||
      (Boolean(locale?.prefix) && url === path) ||
      (locale && !i18n?.locate('/', language))
    return { language, item, entry, isPlaced, path: isPlaced ? undefined : path }
  }

  function toEntries(nodes: Versions, context: ReadContext): Entry[] {
    const versions = nodes.flatMap((node, index) => (node ? toVersion(node, locales[index], context) : []))
    if (versions.length === 0) return []
    // One locale only chooses the language of the handles, and `i18n` may list those in its other locales too.
    if (locales.length < 2) return linkTranslations(entryOption, versions, undefined, context.omit)
    const page = {
      of: `${settings.origin.host} ${type} ${identify(nodes)}`,
      defaultLanguage: locales[0]!.hreflang,
    }
    return placeTranslations(entryOption, versions, page, context)
  }

  return (items, context) => items.flatMap((nodes) => toEntries(nodes, context))
}

function normaliseTag(tag: string): string {
  return tag.trim().toLowerCase()
}
