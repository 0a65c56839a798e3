import type { Row } from './item.ts'
import type { Notes } from './notes.ts'
import { USE_THE_PLUGIN, type SitePlugin } from './site-plugins.ts'
import { areAllAlike, YOAST_REPEATS_ITSELF } from './yoast.ts'

/** What the SEO plugins add to a post or a term. */
export interface SeoFields {
  id: number
  link: string
  yoast_head_json?: { robots?: { index?: string }; canonical?: string; title?: string } | null
  aioseo_head_json?: { robots?: string | null; canonical_url?: string | null } | null
  aioseo_meta_data?: { robots_default?: boolean; robots_noindex?: boolean } | null
  meta?: { _seopress_robots_index?: string } | null
}

/** WordPress ignores the name of a field that no plugin has added. */
export const SEO_FIELDS = [
  ...['robots.index', 'canonical', 'title', 'og_url'].map((name) => `yoast_head_json.${name}`),
  ...['robots', 'canonical_url'].map((name) => `aioseo_head_json.${name}`),
  ...['robots_default', 'robots_noindex'].map((name) => `aioseo_meta_data.${name}`),
  'meta._seopress_robots_index',
]

type Verdict = Pick<Row, 'omitted' | 'isNoindex' | 'canonical'>
type ReadAlone = (id: number) => Promise<SeoFields | undefined>
type Judge = (items: readonly SeoFields[]) => Promise<Verdict[]>

export interface SeoReader {
  /** Makes the judge of one type's pages. `readAlone` asks for an item in a request of its own. */
  judgeOf(readAlone: ReadAlone): Judge
  /** What the API has kept back, once all is read. */
  warnings(): string[]
}

/** Reads the verdicts of the SEO plugins. */
export function createSeoReader(active: readonly SitePlugin[], { seen }: Notes): SeoReader {
  function judgeOf(readAlone: ReadAlone): Judge {
    let isTypeNoindex: boolean | undefined

    /** Once All in One SEO has said noindex, it says so for the rest of the request. */
    async function askAioseo({ id, aioseo_head_json: head, aioseo_meta_data: own }: SeoFields) {
      if (!head?.robots || own?.robots_default === false) return undefined
      if (!head.robots.includes('noindex')) return false
      return (isTypeNoindex ??= (await readAlone(id))?.aioseo_head_json?.robots?.includes('noindex'))
    }

    return async (items) => {
      const repeats = areAllAlike(items.map((item) => item.yoast_head_json))
      seen.repeats ||= repeats
      const verdicts: Verdict[] = []
      for (const item of items) {
        seen.item = true
        seen.yoast ||= 'yoast_head_json' in item
        seen.aioseo ||= 'aioseo_head_json' in item
        const yoast = repeats ? undefined : item.yoast_head_json
        const marks = [
          yoast?.robots?.index ? yoast.robots.index === 'noindex' : undefined,
          await askAioseo(item),
        ]
        const canonicals = [yoast?.canonical, item.aioseo_head_json?.canonical_url].filter(Boolean)
        verdicts.push({
          omitted: hasOwnNoindex(item) ? 'noindex' : undefined,
          // One plugin's noindex is enough. Where no plugin gives a verdict, there is none.
          isNoindex: marks.includes(true) || marks.find((mark) => mark === false),
          canonical: canonicals.find((url) => url !== item.link) ?? canonicals[0] ?? undefined,
        })
      }
      return verdicts
    }
  }

  function warnings(): string[] {
    const hidden: Partial<Record<SitePlugin, string | false | undefined>> = {
      'Rank Math': 'what it marks noindex',
      SEOPress: 'its canonical URLs, nor what it marks noindex among terms and whole types',
      'Yoast SEO': seen.item && !seen.yoast && 'what it marks noindex, since its "REST API endpoint" is off',
      'All in One SEO': seen.item && !seen.aioseo && 'what it marks noindex',
    }
    return [
      ...active.flatMap((name) =>
        hidden[name]
          ? `${name} does not tell the REST API ${hidden[name]}, so such items are listed. ${USE_THE_PLUGIN}`
          : [],
      ),
      ...(seen.repeats ? [YOAST_REPEATS_ITSELF] : []),
    ]
  }

  return { judgeOf, warnings }
}

function hasOwnNoindex({ meta, aioseo_meta_data: own }: SeoFields): boolean {
  return (
    meta?._seopress_robots_index === 'yes' || (own?.robots_default === false && own.robots_noindex === true)
  )
}
