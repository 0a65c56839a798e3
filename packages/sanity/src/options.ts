import {
  adapterOptionRules,
  checkKeys,
  checkOptions,
  httpOptionRules,
  isRecord,
  optionError,
  unsetError,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
  type PathRule,
} from '@sitemill/core/adapter'
import type { SanityClient } from './transport.ts'

/** What `paths` functions and `entry` are given. */
export interface SanityDocument {
  _id: string
  _type: string
  _updatedAt: string
  /** The text of `slug.current`. */
  slug: string | null
  /** What `projection` or a template asked for. */
  [field: string]: unknown
}

/** GROQ for every type, or by type. */
type Groq = string | Readonly<Record<string, string | undefined>>

export interface SanityOptions<Fields extends object = object>
  extends HttpOptions, Pick<AdapterOptions<SanityDocument & Fields>, 'entry' | 'webhookSecret'> {
  /** Your client, from `@sanity/client` 6 or later, or from `next-sanity`. It is not changed. */
  client: SanityClient
  /** The document types to list, each with its path, such as `{ post: '/blog/:category.slug/:slug' }`. */
  paths: Readonly<Record<string, PathRule<SanityDocument & Fields>>>
  /** A GROQ condition that a document must meet, such as `publishedAt <= now()`. */
  filter?: Groq | undefined
  /** Further GROQ fields, for `paths` and `entry`, such as `title, "author": author->name`. */
  projection?: Groq | undefined
  /** The values of the `$names` in `filter` and `projection`. */
  params?: Readonly<Record<string, unknown>> | undefined
  /** The fields whose images are listed. `true` stands for `mainImage`, `coverImage` and `image`. Default: none. */
  images?: boolean | readonly string[] | undefined
  /** The field that holds a translated document's language. `false` leaves hreflang out. Default: `language`. */
  languageField?: string | false | undefined
  /** The language whose version is the `x-default`. Default: none. */
  defaultLanguage?: string | undefined
}

/** The options, checked, with their defaults. */
export interface Settings extends SanityOptions {
  images: readonly string[]
  languageField: string | false
}

export const CALLER = 'sanity()'

const USUAL_IMAGES = ['mainImage', 'coverImage', 'image']
const CLIENT_METHODS = ['config', 'withConfig', 'getUrl', 'getDataUrl', 'request'] as const
const optionRules = {
  client: { is: 'object', required: 'createClient({ projectId, dataset })' },
  paths: { is: 'object', required: "{ post: '/blog/:slug' }" },
  filter: { is: ['string', 'object'] },
  projection: { is: ['string', 'object'] },
  params: { is: 'object' },
  images: { is: ['boolean', 'strings'] },
  languageField: { is: ['string', 'boolean'] },
  defaultLanguage: { is: 'string' },
  ...adapterOptionRules('entry', 'webhookSecret'),
  ...httpOptionRules,
} as const satisfies Record<keyof SanityOptions, OptionRule>

export function readOptions(given: SanityOptions): Settings {
  // `createClient` throws without a project id, so apps make no client where their variables are unset.
  if (isRecord(given) && 'client' in given && !given.client)
    throw unsetError(
      CALLER,
      '"client" is required. If it is made from the environment, are the variables set?',
    )
  const options = checkOptions(CALLER, given, optionRules)
  const { client, paths, params = {}, languageField = 'language' } = options
  if (!CLIENT_METHODS.every((method) => typeof client[method] === 'function')) {
    throw optionError(CALLER, '"client" must be what createClient() returns, from @sanity/client 6 or later.')
  }
  const types = Object.keys(paths)
  if (types.length === 0)
    throw optionError(CALLER, `"paths" is empty. Write, for example, ${optionRules.paths.required}.`)
  checkGroq('filter', options.filter, types)
  checkGroq('projection', options.projection, types)
  const taken = ['lastId', 'documentType'].find((name) => name in params)
  if (taken !== undefined)
    throw optionError(CALLER, `"params.${taken}" is the adapter's own. Choose another name.`)

  const images = options.images === true ? USUAL_IMAGES : options.images || []
  if (!images.every((field) => /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i.test(field))) {
    throw optionError(
      CALLER,
      `"images" must hold names of fields, such as ['mainImage', 'seo.image', 'gallery'].`,
    )
  }
  if (languageField !== false && (typeof languageField !== 'string' || !/^[a-z_]\w*$/i.test(languageField))) {
    throw optionError(CALLER, `"languageField" must be the name of a field, such as 'locale', or false.`)
  }
  return { ...options, images, languageField }
}

function checkGroq(option: string, groq: Groq | undefined, types: readonly string[]): void {
  const byType = typeof groq === 'object' ? groq : {}
  checkKeys(CALLER, option, byType, types)
  for (const [type, text] of Object.entries(byType)) {
    if (text !== undefined && typeof text !== 'string') {
      throw optionError(CALLER, `"${option}.${type}" must be a string of GROQ.`)
    }
  }
}
