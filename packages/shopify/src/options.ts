import {
  adapterOptionRules,
  checkKeys,
  checkOptions,
  httpOptionRules,
  optionError,
  unsetError,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
  type PathRule,
} from '@sitemill/core/adapter'
import type { ShopifyItem, ShopifyType } from './items.ts'
import { parseMarkets, type Market } from './locales.ts'
import { RESOURCES, TYPES } from './resources.ts'
import { parseStoreDomain } from './store-domain.ts'

export interface ShopifyOptions
  extends
    HttpOptions,
    Pick<AdapterOptions<ShopifyItem>, 'entry' | 'headers' | 'images' | 'locales' | 'webhookSecret'> {
  /** Such as `acme.myshopify.com`. The store's name alone, or a URL from its admin, works too. */
  storeDomain: string | undefined
  /** A public Storefront API token. Give this or `privateAccessToken`. */
  publicAccessToken?: string | undefined
  /** A private Storefront API token. */
  privateAccessToken?: string | undefined
  /** Default: `2026-10`. */
  apiVersion?: string | undefined
  /** What to list, in this order. Default: product, collection, page, blog, article, and any other in `paths`. */
  types?: readonly ShopifyType[] | undefined
  /** Paths by type, in place of Shopify's own. The fields that a template names are fetched for it. */
  paths?: { [Type in ShopifyType]?: PathRule<ShopifyItem<Type>> | undefined } | undefined
  /** Further GraphQL fields by type, for `paths` and `entry`, such as `{ product: 'vendor productType' }`. */
  fields?: { [Type in Exclude<ShopifyType, 'metaobject'>]?: string | undefined } | undefined
  /** Leaves out products and articles that have any of these tags, in any letter case. */
  excludeTags?: readonly string[] | undefined
}

/** The options, checked, with their defaults. */
export interface Settings extends Omit<ShopifyOptions, 'locales'> {
  origin: URL
  token: { option: 'publicAccessToken' | 'privateAccessToken'; value: string }
  apiVersion: string
  types: readonly ShopifyType[]
  locales: readonly Market[] | undefined
}

export const CALLER = 'shopify()'
export const DEFAULT_API_VERSION = '2026-10'

const optionRules = {
  storeDomain: { is: 'string', required: "'acme.myshopify.com'" },
  publicAccessToken: { is: 'string' },
  privateAccessToken: { is: 'string' },
  apiVersion: { is: 'string' },
  types: { is: 'strings', oneOf: TYPES },
  paths: { is: 'object' },
  fields: { is: 'object' },
  excludeTags: { is: 'strings' },
  ...adapterOptionRules('entry', 'headers', 'images', 'locales', 'webhookSecret'),
  ...httpOptionRules,
} as const satisfies Record<keyof ShopifyOptions, OptionRule>

export function readOptions(given: ShopifyOptions): Settings {
  const options = checkOptions(CALLER, given, optionRules)
  const { paths = {}, fields = {} } = options
  checkKeys(CALLER, 'paths', paths, TYPES)
  const extensible = TYPES.filter((type) => type !== 'metaobject')
  checkKeys(CALLER, 'fields', fields, extensible)
  for (const [type, selection] of Object.entries(fields)) {
    if (selection !== undefined && typeof selection !== 'string') {
      throw optionError(
        CALLER,
        `"fields.${type}" must be a string of GraphQL fields, such as 'title vendor'.`,
      )
    }
  }
  const types = options.types ?? TYPES.filter((type) => RESOURCES[type].connection ?? paths[type])
  if (types.length === 0)
    throw optionError(CALLER, '"types" is empty. Name a type, or leave it out for the default.')
  return {
    ...options,
    origin: parseStoreDomain(CALLER, options.storeDomain),
    apiVersion: readApiVersion(options.apiVersion),
    types: [...new Set(types)],
    locales: options.locales && parseMarkets(CALLER, options.locales),
    // Last, since the error for an unset token is put off until the source is read.
    token: readToken(options),
  }
}

function readToken(options: ShopifyOptions): Settings['token'] {
  const [token, other] = (['publicAccessToken', 'privateAccessToken'] as const)
    .map((option) => ({ option, value: options[option]?.trim() ?? '' }))
    .filter(({ value }) => value !== '')
  if (token === undefined) {
    const isUnset = 'publicAccessToken' in options || 'privateAccessToken' in options
    throw (isUnset ? unsetError : optionError)(
      CALLER,
      '"publicAccessToken" or "privateAccessToken" is required. Copy a Storefront API token from the Headless channel ' +
        "in Shopify's admin. If it comes from the environment, is the variable set?",
    )
  }
  if (other !== undefined)
    throw optionError(CALLER, 'give "publicAccessToken" or "privateAccessToken", not both.')
  if (!/^[!-~]+$/.test(token.value)) {
    throw optionError(
      CALLER,
      `"${token.option}" holds a space or a character that no token has. Copy it again.`,
    )
  }
  // Private Storefront tokens share their prefix with Admin tokens, so only Shopify can tell those apart.
  if (token.option === 'publicAccessToken' && /^shp[a-z]{2}_/.test(token.value)) {
    throw optionError(
      CALLER,
      '"publicAccessToken" holds an Admin API token or a private one. An Admin API token won\'t work: use the public ' +
        'Storefront API token, or give a private Storefront token as "privateAccessToken".',
    )
  }
  return token
}

function readApiVersion(given: string | undefined): string {
  const version = given?.trim() || DEFAULT_API_VERSION
  if (/^(?:\d{4}-(?:01|04|07|10)|unstable)$/.test(version)) return version
  throw optionError(
    CALLER,
    `"apiVersion" must be one of Shopify's quarterly versions, such as '${DEFAULT_API_VERSION}'.`,
  )
}
