import type { Checked } from '../check/check-target.ts'
import type { Alternates } from '../check/hreflang-rules.ts'
import type { Findings } from '../findings/findings.ts'
import { hrefOf, type Location } from '../read/locate.ts'
import type { Target } from '../read/target.ts'
import { plural } from '../text/format.ts'
import type { Versions } from './compare-alternates.ts'
import type { Auditing } from './options.ts'
import { pageKey } from './page-key.ts'
import { Sample, type Page } from './sample.ts'

interface ListedPage {
  file: string
  versions: Versions | undefined
}

export interface Listing {
  /** The origin that the audited pages are listed on. */
  site: string
  /** For a crawl, every page that the sitemap lists on the site, by its path. */
  pages: ReadonlyMap<string, ListedPage>
  /** The folder that the site is in, with a slash at its end. */
  base: string
  /** Whether the site has no other sitemap, as far as is known. */
  isWhole: boolean
}

/** Keeps what an audit needs of a sitemap's pages, as the check reads them. */
export class ListedPages {
  readonly #target: Target
  readonly #auditing: Auditing
  readonly #counts = new Map<string, number>()
  readonly #samples = new Map<string, Sample>()
  /** Only a crawl needs them all. */
  readonly #all = new Map<string, ListedPage>()
  #site: string | undefined
  /** The sitemap's own folder, for as long as it lists nothing outside. */
  #folder: string

  constructor(target: Target, auditing: Auditing) {
    this.#site = target.origin
    this.#target = target
    this.#auditing = auditing
    this.#folder = /^[^?]*\//.exec(target.roots[0]!.location?.path ?? '/')![0]
  }

  add({ origin, path }: Location, file: string, alternates: Alternates | undefined): void {
    const { migration, crawl, sample, seed = '' } = this.#auditing
    this.#counts.set(origin, (this.#counts.get(origin) ?? 0) + 1)
    if (!migration) {
      this.#site ??= origin
      if (origin !== this.#site) return
    }
    if (!this.#samples.has(origin)) this.#samples.set(origin, new Sample(sample, seed))
    this.#samples.get(origin)!.add({ path, file })
    if (this.#folder !== '/' && !pageKey(path).startsWith(this.#folder)) this.#folder = '/'
    if (!crawl) return
    const versions =
      alternates && Object.fromEntries(Array.from(alternates, ([code, to]) => [code, hrefOf(to)]))
    this.#all.set(path, { file, versions })
  }

  /**
   * The one origin that is audited: the target's, or else the first page's. In a migration, the target may be on
   * the new site. So if no page is on the target's origin, the origin with the most pages is audited.
   */
  site(): string | undefined {
    const site = this.#site
    if (!this.#auditing.migration || (site !== undefined && this.#counts.has(site))) return site
    return [...this.#counts].toSorted(([, one], [, other]) => other - one)[0]?.[0]
  }

  chosen(): Page[] {
    return this.#samples.get(this.site() ?? '')?.pages() ?? []
  }

  reportOtherOrigins(findings: Findings): void {
    const site = this.site()
    for (const [origin, count] of this.#counts) {
      const message = `It is not ${site}, so ${plural(count, 'page')} went unfetched.`
      if (origin !== site) findings.add('PAGES_NOT_AUDITED', { url: `${origin}/` }, message)
    }
  }

  listing({ isWhole }: Checked): Listing {
    const { isSite, robots, roots } = this.#target
    const hasOthers = !isSite && (robots?.sitemaps.length ?? 0) > (roots[0]!.isNamed ? 1 : 0)
    const given = pageKey(this.#auditing.site?.pathname ?? '/')
    const base = given === '/' ? this.#folder : given
    return { site: this.site()!, pages: this.#all, base, isWhole: isWhole && !hasOthers }
  }
}
