import type { CheckedTemplate } from '@sitemill/core/adapter'
import type { ShopifyType } from './items.ts'

type Everywhere = 'resource' | 'locale' | 'handle' | 'id' | '__typename'
type Online = 'onlineStoreUrl' | 'seo'
type Titled = Online | 'title' | 'trackingParameters'
type Described = 'description' | 'descriptionHtml' | 'updatedAt'

/** The Storefront API's fields that take no argument, and those that the adapter adds. */
interface FieldsByType {
  product:
    | Titled
    | Described
    | 'adjacentVariants'
    | 'availableForSale'
    | 'category'
    | 'compareAtPriceRange'
    | 'createdAt'
    | 'encodedVariantAvailability'
    | 'encodedVariantExistence'
    | 'featuredImage'
    | 'isGiftCard'
    | 'options'
    | 'priceRange'
    | 'productType'
    | 'publishedAt'
    | 'requiresSellingPlan'
    | 'selectedOrFirstAvailableVariant'
    | 'tags'
    | 'totalInventory'
    | 'variantsCount'
    | 'vendor'
  collection: Titled | Described | 'image'
  page: Titled | 'body' | 'bodySummary' | 'createdAt' | 'updatedAt'
  blog: Online | 'authors' | 'title'
  article:
    | Titled
    | 'author'
    | 'authorV2'
    | 'blog'
    | 'content'
    | 'contentHtml'
    | 'excerpt'
    | 'excerptHtml'
    | 'image'
    | 'publishedAt'
    | 'tags'
  policy: 'body' | 'title' | 'type' | 'url'
  metaobject: Online | 'fields' | 'onlineStoreUrlHandle' | 'type' | 'updatedAt'
}

/** A template for one type. A `fields` option may add any name, so with one nothing is checked. */
export type ShopifyTemplate<Template extends string, Type extends ShopifyType, Selection> = CheckedTemplate<
  Template,
  [Selection] extends [never] ? Everywhere | FieldsByType[Type] : string
>
