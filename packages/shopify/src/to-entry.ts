import type { Entry, ReadContext } from '@sitemill/core'
import {
  addLocalePrefix,
  compilePath,
  linkTranslations,
  type PathRule,
  type Translation,
} from '@sitemill/core/adapter'
import type { Node, ShopifyItem, ShopifyType } from './items.ts'
import type { Market } from './locales.ts'
import type { Versions } from './match-locales.ts'
import { CALLER, type Settings } from './options.ts'
import { RESOURCES } from './resources.ts'

type Tell = Pick<ReadContext, 'skip' | 'omit'>

/** Gives each item one entry per locale that has it. */
export type ToEntries = (items: readonly Versions[], tell: Tell) => Entry[]

export function createToEntries(type: ShopifyType, settings: Settings): ToEntries {
  const { locales = [], entry: entryOption } = settings
  const rule = (settings.paths?.[type] ?? RESOURCES[type].path) as PathRule<ShopifyItem>
  const buildPath = compilePath(CALLER, `paths.${type}`, rule)
  const excludedTags = new Set(settings.excludeTags?.map(normaliseTag))

  function reasonToOmit({ seoHidden, tags }: Node): 'hidden' | 'option' | undefined {
    if (seoHidden?.value === '1' || seoHidden?.value === 'true') return 'hidden'
    return tags?.some((tag) => excludedTags.has(normaliseTag(tag))) ? 'option' : undefined
  }

  function toUrl(item: ShopifyItem, locale: Market | undefined, { skip, omit }: Tell): string | undefined {
    const path = buildPath(item, { label: `${type} ${JSON.stringify(item.handle)}`, skip, omit })
    return path === null ? undefined : addLocalePrefix(locale, rule, path)
  }

  function toTranslation(node: Node, locale: Market | undefined, tell: Tell): Translation<ShopifyItem> | [] {
    const { seoHidden: _, sitemapImage, ...fields } = node
    const item = { ...fields, resource: type, ...(locale && { locale: locale.hreflang }) } as ShopifyItem
    const reason = reasonToOmit(node)
    if (reason !== undefined) {
      // The user's function is never shown an item that is left out.
      tell.omit(reason, typeof rule === 'string' ? toUrl(item, locale, { ...tell, skip() {} }) : undefined)
      return []
    }
    const url = toUrl(item, locale, tell)
    if (url === undefined) return []
    const entry: Entry = { url }
    if (RESOURCES[type].node) entry.key = node.id
    const lastModified = node.updatedAt ?? node.publishedAt
    if (lastModified) entry.lastModified = lastModified
    if (sitemapImage) entry.images = [sitemapImage.url]
    return { language: locale?.hreflang ?? '', item, entry }
  }

  return (items, tell) =>
    items.flatMap((versions) => {
      const translations = versions.flatMap((node, index) =>
        node ? toTranslation(node, locales[index], tell) : [],
      )
      return linkTranslations(entryOption, translations, locales[0]?.hreflang, tell.omit)
    })
}

function normaliseTag(tag: string): string {
  return tag.trim().toLowerCase()
}
