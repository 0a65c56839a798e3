import { LIMITS } from '@sitemill/core/internal'
import { describeFile, type Findings, type Place } from '../findings/findings.ts'
import { fingerprint } from '../packed/fingerprint.ts'
import { hrefOf, withoutQuery, type Location } from '../read/locate.ts'
import { AlternateSets, NO_LINK } from './alternate-sets.ts'
import { FingerprintMap } from '../packed/fingerprint-map.ts'
import { ROLES, type EntryFacts } from './entry-rules.ts'
import { NumberList, TextList } from '../packed/packed-lists.ts'

/** The pages seen so far, by number, for the rules that compare one with another. */
export class Pages {
  readonly #findings: Findings
  readonly #numbers = new FingerprintMap()
  readonly #files: { name: string; firstPage: number }[] = []
  readonly #lines = new NumberList(Int32Array)
  /** The roles that each page has been listed in. */
  readonly #roles = new NumberList(Uint16Array)
  /** A short hash of the image or video in each page's last listing. */
  readonly #media = new NumberList(Int32Array)
  readonly #setNumbers = new NumberList(Int32Array)
  /** Empty for a page without alternates, which no later finding is about. */
  readonly #urls = new TextList()
  readonly #sets = new AlternateSets()

  constructor(findings: Findings) {
    this.#findings = findings
  }

  /** Reports a duplicate, and says whether this spelling of the URL is new. */
  add(location: Location, facts: EntryFacts, place: Required<Place>): boolean {
    const url = hrefOf(location)
    const key = fingerprint(url)
    const same = this.#numbers.get(key)
    const { alternates } = facts
    const isLinked = alternates !== undefined && alternates.size > 0 && url.length <= LIMITS.urlLength
    if (same === undefined) {
      // `/a` and `/a/` are one page, as they are to a build.
      const twin = this.#numbers.get(fingerprint(location.origin + toggleSlash(location.path)))
      if (twin !== undefined) this.#reportDuplicate(place, twin, ', but for a trailing slash')
    } else {
      const addsToPage = this.#addListing(same, facts, place.file)
      if (!addsToPage) this.#reportDuplicate(place, same, '')
      // The listing that brings the alternates stands for the page from here on.
      if (!addsToPage || !isLinked || this.#setNumbers.at(same) !== NO_LINK) return false
    }
    const page = this.#lines.length
    if (this.#files.at(-1)?.name !== place.file) this.#files.push({ name: place.file, firstPage: page })
    this.#numbers.set(key, page)
    this.#lines.push(place.line)
    this.#roles.push(same === undefined ? facts.role : this.#roles.at(same))
    this.#media.push(hashMedia(facts))
    this.#setNumbers.push(isLinked ? this.#sets.add(alternates, location) : NO_LINK)
    this.#urls.push(isLinked ? url : '')
    return same === undefined
  }

  /** Whether a further listing has a purpose: another role in another file, or another image or video. */
  #addListing(page: number, facts: EntryFacts, file: string): boolean {
    const [roles, media] = [this.#roles.at(page), this.#media.at(page)]
    this.#roles.set(page, roles | facts.role)
    this.#media.set(page, hashMedia(facts))
    if ((roles & facts.role) === 0) return this.#placeOf(page).file !== file
    return (facts.role === ROLES.images || facts.role === ROLES.videos) && media !== hashMedia(facts)
  }

  #reportDuplicate(place: Place, first: number, how: string): void {
    this.#findings.add(
      'DUPLICATE_URL',
      place,
      `It is listed already at ${describeFile(this.#placeOf(first))}${how}.`,
    )
  }

  /** `isWhole` says that every file was read, so that an alternate which was not seen is not listed. */
  checkReturnLinks(isWhole: boolean): void {
    const sets = this.#sets
    for (let page = 0; page < this.#lines.length; page++) {
      const set = this.#setNumbers.at(page)
      if (set === NO_LINK) continue
      const ownKey = fingerprint(this.#urls.at(page))
      for (let link = set; link !== NO_LINK; link = sets.next(link)) {
        const key = sets.keyOf(link)
        if (key === ownKey || sets.find(set, key) !== link) continue
        const other = this.#numbers.get(key)
        if (other === undefined) {
          if (isWhole && sets.isExpected(link)) this.#reportLink(page, link, undefined)
        } else if (sets.find(this.#setNumbers.at(other), ownKey) === NO_LINK)
          this.#reportLink(page, link, other)
      }
    }
  }

  /** `other` is the page that the link leads to, if it is listed. */
  #reportLink(page: number, link: number, other: number | undefined): void {
    const code = other === undefined ? 'HREFLANG_NOT_LISTED' : 'HREFLANG_NO_RETURN'
    if (this.#findings.isFull(code)) return void this.#findings.countOnly(code, 1)
    const target = other === undefined ? undefined : this.#placeOf(other)
    const fault = target
      ? `, ${target.url || `at ${describeFile(target)}`}, does not link back.`
      : ' is not listed.'
    this.#findings.add(code, this.#placeOf(page), `Its ${this.#sets.nameOf(link)} alternate${fault}`)
  }

  #placeOf(page: number): Place {
    let [low, high] = [0, this.#files.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.#files[middle]!.firstPage <= page) low = middle
      else high = middle - 1
    }
    return { url: this.#urls.at(page), file: this.#files[low]!.name, line: this.#lines.at(page) }
  }
}

function hashMedia({ media }: EntryFacts): number {
  return media === undefined ? 0 : fingerprint(media) | 0
}

/** A path that ends in several slashes is no other's twin, and stays as it is. */
function toggleSlash(path: string): string {
  const pathname = withoutQuery(path)
  if (pathname.endsWith('//')) return path
  const toggled = pathname.endsWith('/') ? pathname.slice(0, -1) : `${pathname}/`
  return toggled + path.slice(pathname.length)
}
