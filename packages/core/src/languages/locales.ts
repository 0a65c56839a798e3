import { describeValue } from '../errors/describe.ts'
import { HREFLANG_ADVICE, parseHreflang } from '../normalise/hreflang.ts'
import { checkOptions, optionError, suggest } from '../options/check-options.ts'
import { parseUrlOption } from '../options/parse-url-option.ts'

export interface I18nOptions {
  /** Each is both a path prefix and an hreflang code. Give `{ prefix, hreflang }` where the two differ. */
  locales: readonly (string | { prefix: string; hreflang: string })[]
  /** The locale that `x-default` points to. Its URLs have no prefix, unless `prefixDefault` is set. */
  defaultLocale: string
  prefixDefault?: boolean | undefined
  /** Locales that have a domain of their own, in place of a prefix: `{ fr: 'example.fr' }`. `'example.fr/fr'` keeps the prefix. */
  domains?: Readonly<Record<string, string>> | undefined
  /** The sources whose entries are translated. Default: all. */
  sources?: readonly string[] | undefined
  /** Translated paths, as next-intl takes them: `{ '/news/[slug]': { de: '/neues/[slug]' } }`. */
  pathnames?: Readonly<Record<string, string | Readonly<Record<string, string | undefined>>>> | undefined
  /** `false` invents no URL, and links the translations that the sources gave. */
  expand?: boolean | undefined
  /** Lists these locales' URLs alone, each with all its alternates. */
  only?: readonly string[] | undefined
}

export interface Locale {
  /** As the options and the app's paths name it. */
  name: string
  hreflang: string
  origin: string
  /** Empty, or a path such as `/fr`. */
  prefix: string
  isDefault: boolean
  /** False if `only` leaves it out. */
  isListed: boolean
}

type Named = Pick<Locale, 'name' | 'hreflang'>

export const I18N_CALLER = 'createSitemap() i18n'

export function resolveLocales(
  i18n: I18nOptions,
  siteOrigin: string,
  sourceNames: readonly string[],
): Locale[] {
  const options = checkOptions(I18N_CALLER, i18n, {
    locales: { is: 'array', required: "['en', 'fr']" },
    defaultLocale: { is: 'string', required: "'en'" },
    prefixDefault: { is: 'boolean' },
    domains: { is: 'object' },
    sources: { is: 'strings', oneOf: sourceNames },
    pathnames: { is: 'object' },
    expand: { is: 'boolean' },
    only: { is: 'strings' },
  })
  const named = options.locales.map(nameLocale)
  const repeated = named.find((one, index) =>
    named.slice(0, index).some((other) => other.hreflang === one.hreflang || other.name === one.name),
  )
  if (repeated !== undefined)
    throw optionError(I18N_CALLER, `"locales" holds "${repeated.name}" twice. Keep one.`)
  const main = findLocale(options.defaultLocale, named, 'defaultLocale')
  const listed = options.only?.map((name) => findLocale(name, named, 'only')) ?? named
  if (listed.length === 0) throw optionError(I18N_CALLER, `"only" is empty. Name a locale, or take it out.`)
  const domains = parseDomains(options.domains ?? {}, named)

  const originOf = (locale: Named): string => domains.get(locale)?.origin ?? siteOrigin
  // One locale per origin goes without a prefix: the default, or else the first that was given that domain.
  const owners = [main, ...named.filter((locale) => domains.has(locale))]
  return named.map((locale) => {
    const origin = originOf(locale)
    const isDefault = locale === main
    const keepsPrefix = (isDefault && options.prefixDefault) || (domains.get(locale)?.pathname ?? '/') !== '/'
    const isBare = owners.find((owner) => originOf(owner) === origin) === locale && !keepsPrefix
    const prefix = isBare ? '' : `/${locale.name}`
    return { ...locale, origin, prefix, isDefault, isListed: listed.includes(locale) }
  })
}

/** The locale of a prefix, or else of an hreflang code, which is what next-intl calls a locale with its own prefix. */
export function matchLocale<One extends Named>(name: string, locales: readonly One[]): One | undefined {
  return locales.find((one) => one.name === trimSlashes(name)) ?? locales.find((one) => one.hreflang === name)
}

/** The locale that a CMS means by a code, which it may spell `pt_br` for `pt-BR`. */
export function localeNamed(code: string, locales: readonly Locale[]): Locale | undefined {
  return matchLocale(code, locales) ?? matchLocale(parseHreflang(code) ?? code, locales)
}

export function findLocale<One extends Named>(name: string, locales: readonly One[], option: string): One {
  const locale = matchLocale(name, locales)
  if (locale !== undefined) return locale
  const names = locales.map((one) => one.name)
  throw optionError(
    I18N_CALLER,
    `${describeValue(name)} is not in "locales", but "${option}" names it. ${suggest(name, names)}`,
  )
}

function parseDomains(given: Readonly<Record<string, unknown>>, named: readonly Named[]): Map<Named, URL> {
  const domains = new Map<Named, URL>()
  for (const [name, domain] of Object.entries(given)) {
    const locale = findLocale(name, named, 'domains')
    if (domain === undefined) continue
    const url = parseUrlOption(I18N_CALLER, `domains.${name}`, typeof domain === 'string' ? domain : '')
    if (url.pathname !== '/' && trimSlashes(url.pathname) !== locale.name)
      throw optionError(
        I18N_CALLER,
        `"domains.${name}" must be a host with no path, or with /${locale.name}.`,
      )
    domains.set(locale, url)
  }
  return domains
}

function nameLocale(locale: I18nOptions['locales'][number]): Named {
  const { prefix, hreflang: code } =
    typeof locale === 'string'
      ? { prefix: locale, hreflang: locale }
      : checkOptions(`${I18N_CALLER} locale`, locale, {
          prefix: { is: 'string', required: "'uk'" },
          hreflang: { is: 'string', required: "'en-GB'" },
        })
  const hreflang = parseHreflang(code)
  if (hreflang === undefined || hreflang === 'x-default') {
    const way = `To keep it in your URLs, write { prefix: '${prefix}', hreflang: '…' }.`
    throw optionError(I18N_CALLER, `"${code}" is no hreflang code. ${HREFLANG_ADVICE} ${way}`)
  }
  const name = trimSlashes(prefix)
  if (!/^[\w-]+(?:\/[\w-]+)*$/.test(name))
    throw optionError(I18N_CALLER, `the prefix "${prefix}" must be plain words, such as 'uk' or 'ca/fr'.`)
  return { name, hreflang }
}

function trimSlashes(prefix: string): string {
  return prefix.replaceAll(/^\/|\/$/g, '')
}
