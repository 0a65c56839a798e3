import type { CheckedPaths } from '@sitemill/core/adapter'
import type { ShopifyType } from './items.ts'
import type { ShopifyOptions } from './options.ts'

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

/** The options, with each template checked in the editor. `fields` may add any name, so the `Extended` types are not. */
export type CheckedOptions<
  Given extends Record<string, string>,
  Extended extends Extensible,
> = ShopifyOptions &
  CheckedPaths<
    Given,
    { [Type in ShopifyType]: Type extends Extended ? string : Everywhere | FieldsByType[Type] }
  > & { fields?: { [Type in Extended]?: string | undefined } | undefined }

export type Extensible = keyof NonNullable<ShopifyOptions['fields']>
