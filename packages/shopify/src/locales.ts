import { optionError, parseLocales, type Locale, type LocaleOption } from '@sitemill/core/adapter'

/** A locale with the arguments of its `@inContext`. */
export interface Market extends Locale {
  context: { language: string; country: string | undefined }
  /** The region is there only to choose a market, so a store that has none for it is a mistake. */
  needsMarket: boolean
}

/** The languages whose code at Shopify has a region. */
const REGIONAL_LANGUAGES: Readonly<Record<string, string>> = {
  'pt-br': 'PT_BR',
  'pt-pt': 'PT_PT',
  'zh-cn': 'ZH_CN',
  'zh-tw': 'ZH_TW',
  'zh-hans': 'ZH_CN',
  'zh-hant': 'ZH_TW',
}
const CODE = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}))?$/

export function parseMarkets(caller: string, given: readonly (string | LocaleOption)[]): Market[] {
  const locales = parseLocales(caller, given)
  // A handle that is not translated would give both locales one URL.
  const prefixes = locales.map(({ prefix }) => prefix)
  const twice = prefixes.find((prefix, index) => prefixes.indexOf(prefix) < index)
  if (twice !== undefined) {
    throw optionError(caller, `two of "locales" have the prefix "${twice}". Give each its own.`)
  }
  return locales.map((locale) => ({ ...locale, ...toContext(caller, locale.code) }))
}

function toContext(caller: string, code: string): Pick<Market, 'context' | 'needsMarket'> {
  const [, language, script, region] = CODE.exec(code.toLowerCase().replaceAll('_', '-')) ?? []
  if (language === undefined) {
    throw optionError(caller, `"${code}" is not a locale code. Write one such as 'fr' or 'fr-CA'.`)
  }
  const regional = REGIONAL_LANGUAGES[`${language}-${region}`]
  return {
    context: {
      language: regional ?? REGIONAL_LANGUAGES[`${language}-${script}`] ?? language.toUpperCase(),
      country: region?.toUpperCase(),
    },
    needsMarket: region !== undefined && regional === undefined,
  }
}
