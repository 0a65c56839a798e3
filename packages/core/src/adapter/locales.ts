import { parseHreflang } from '../normalise/hreflang.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import { templateFields, type PathRule } from './paths.ts'

/** A locale whose defaults need changing. A plain string stands for `{ code }`. */
export interface LocaleOption {
  /** The service's code for it, such as `fr` or `fr-CA`. */
  code: string
  /** What its paths start with. Default: nothing for the first locale, else the code in lower case, as `/fr-ca`. */
  prefix?: string | undefined
  /** Default: the code. */
  hreflang?: string | undefined
}

/** A checked locale. Its prefix is empty, or has a slash before it and none after. */
export type Locale = Record<keyof LocaleOption, string> & {
  /** The user chose the prefix, so the sitemap's `i18n` must not give another. */
  readonly hasOwnPrefix?: boolean
}

const RULES = {
  code: { is: 'string', required: "'fr-CA'" },
  prefix: { is: 'string' },
  hreflang: { is: 'string' },
} as const

/**
 * Checks a `locales` option, and fills in each locale's prefix and hreflang.
 *
 * @example
 * parseLocales('shopify()', ['en', 'fr_CA'])[1] // { code: 'fr_CA', prefix: '/fr-ca', hreflang: 'fr-CA' }
 */
export function parseLocales(caller: string, given: readonly (string | LocaleOption)[]): Locale[] {
  if (given.length === 0)
    throw optionError(caller, `"locales" is empty. Write, for example, ['en', 'fr-CA'].`)
  const locales = given.map((locale, index) =>
    parseLocale(
      `${caller} locales[${index}]`,
      typeof locale === 'string' ? { code: locale } : locale,
      index === 0,
    ),
  )
  const twice = locales.find(
    (one, index) => locales.findIndex(({ hreflang }) => hreflang === one.hreflang) < index,
  )
  if (twice !== undefined) {
    throw optionError(caller, `two of "locales" have the hreflang "${twice.hreflang}". Give each its own.`)
  }
  return locales
}

function parseLocale(caller: string, locale: LocaleOption, isDefault: boolean): Locale {
  const given = checkOptions(caller, locale, RULES)
  const code = given.code.trim()
  const { hreflang: wanted = code, prefix = isDefault ? '' : code.toLowerCase().replaceAll('_', '-') } = given
  const hreflang = parseHreflang(wanted)
  if (hreflang === undefined) {
    const fix = `Write one such as 'fr' or 'en-GB', or give it beside the code: { code: '${code}', hreflang: 'en-GB' }.`
    throw optionError(caller, `search engines don't know the hreflang "${wanted}". ${fix}`)
  }
  if (/[:?#]/.test(prefix)) throw optionError(caller, `"prefix" must be the start of a path, such as '/fr'.`)
  const parsed = { code, hreflang, prefix: ['', ...prefix.split('/').filter(Boolean)].join('/') }
  return given.prefix === undefined ? parsed : { ...parsed, hasOwnPrefix: true }
}

/**
 * Puts the path that a `paths` rule gave under its locale's prefix, unless the rule has placed the locale itself:
 * a template by `:locale`, a function by starting with the locale or by giving a whole URL.
 *
 * @example
 * addLocalePrefix(french, '/blog/:slug', '/blog/livres') // '/fr/blog/livres'
 */
export function addLocalePrefix(locale: Locale | undefined, rule: PathRule<never>, path: string): string {
  if (!locale?.prefix) return path
  const rest = path.replace(/^\//, '')
  const folder = rest.split('/')[0]!.toLowerCase()
  const isPlaced =
    typeof rule === 'string'
      ? templateFields(rule).includes('locale')
      : /^https?:\/\//i.test(path) ||
        [locale.code, locale.hreflang].some((name) => name.toLowerCase() === folder)
  if (isPlaced) return path
  return rest === '' ? locale.prefix : `${locale.prefix}/${rest}`
}
