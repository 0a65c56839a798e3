import { isRecord, parseHreflang } from '@sitemill/core/adapter'
import { CLOSED, type Client } from './client.ts'
import { findJson } from './replies.ts'
import type { SitePlugin } from './site-plugins.ts'

/** One of Polylang's languages. */
export interface Language {
  /** What an item's `lang` holds. It is free text, such as `br` for Brazil. */
  slug: string
  hreflang: string
  /** Every code that is true of it, for a sitemap whose `i18n` spells it otherwise. */
  codes: string[]
  /** The address of its home page. */
  home: string | undefined
}

/** Reads a list of `{ slug, locale, home_url }`, which is how Polylang's REST route and the plugin give them. */
export function toLanguages(list: unknown): Language[] {
  const taken = new Set<string>()
  return (Array.isArray(list) ? list : []).filter(isRecord).map(({ slug, locale, home_url }) => {
    const spellings = spell(String(slug), String(locale))
    // `de_DE` and `de_DE_formal` must not share a code.
    const hreflang = spellings.find((code) => !taken.has(code)) ?? String(slug)
    taken.add(hreflang)
    return {
      slug: String(slug),
      hreflang,
      codes: [...new Set([hreflang, ...spellings, String(slug)])],
      home: URL.parse(String(home_url))?.href,
    }
  })
}

/** The codes that are true of a locale, best first. The slug leads if it is one of them, as `en` is for `en_US`. */
function spell(slug: string, locale: string): string[] {
  const [language = '', country] = locale.split(/[-_]/)
  const codes = [`${language}-${country}`, language].flatMap((code) => parseHreflang(code) ?? [])
  const own = parseHreflang(slug)
  return own !== undefined && own.split('-')[0] === language ? [own, ...codes] : codes
}

/** Polylang has had this route since 3.7. */
export async function readLanguages(client: Client, plugins: readonly SitePlugin[]): Promise<Language[]> {
  if (!plugins.includes('Polylang')) return []
  const reply = await client.get('/pll/v1/languages', { _fields: 'slug,locale,home_url' }, CLOSED)
  return toLanguages(findJson(reply.text))
}

/** Gives the hreflang of an item's `lang`. */
export function createHreflangs(
  languages: readonly Language[],
  warn: (message: string) => void,
): (slug: string) => string {
  let hasWarned = false
  return (slug) => {
    const hreflang = languages.find((language) => language.slug === slug)?.hreflang
    if (hreflang === undefined && !hasWarned) {
      hasWarned = true
      warn(
        `WordPress does not tell its languages' locales, so codes such as "${slug}" are taken for hreflang. Update Polylang to 3.7, or install this package's sitemill plugin.`,
      )
    }
    return hreflang ?? slug
  }
}
