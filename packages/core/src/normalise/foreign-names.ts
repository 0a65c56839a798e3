import { closestMatch } from 'leven'
import { isAbsent } from './fields.ts'

type Fields = Readonly<Record<string, unknown>>

/** The field names of sitemap.js and next-sitemap, with ours. */
const OUR_NAMES = new Map([
  ['lastmod', 'lastModified'],
  ['lastmodISO', 'lastModified'],
  ['changefreq', 'changeFrequency'],
  ['img', 'images'],
  ['video', 'videos'],
  ['links', 'alternates'],
  ['alternateRefs', 'alternates'],
])
const FIELDS = [
  'lastModified',
  'changeFrequency',
  'priority',
  'images',
  'videos',
  'news',
  'alternates',
  'contentHash',
  'translation',
]
const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')
const BY_SPELLING = new Map(
  [...FIELDS.map((name) => [name, name] as const), ...OUR_NAMES].map(([name, ours]) => [plain(name), ours]),
)
/** Entries that are whole rows may have any number of keys. */
const MAX_KNOWN = 1000

/** Finds the keys of a source's entries that are another tool's name for a field, or nearly ours. Each is told once. */
export class ForeignNames {
  /** The keys of the entry before, which the next one nearly always has too. */
  readonly #last: string[] = []
  /** By key, the field that it may stand for, or `undefined` if it needs no warning, or has had it. */
  readonly #meant = new Map<string, string | undefined>()

  /** A warning, if an entry has something only under a wrong name. */
  describe(fields: Fields): string | undefined {
    let index = 0
    for (const key in fields) if (key !== this.#last[index++]) return this.#describeAll(fields)
    return undefined
  }

  #describeAll(fields: Fields): string | undefined {
    const ignored: [theirs: string, ours: string][] = []
    this.#last.length = 0
    for (const key in fields) {
      if (!this.#meant.has(key) && this.#meant.size < MAX_KNOWN) this.#meant.set(key, findMeant(key))
      const ours = this.#meant.get(key)
      if (ours === undefined) this.#last.push(key)
      else if (!isAbsent(fields[key]) && isAbsent(fields[ours])) {
        ignored.push([key, ours])
        this.#meant.set(key, undefined)
      }
    }
    if (ignored.length === 0) return undefined
    const fixes = ignored.map(
      ([theirs, ours]) =>
        `${ours === 'alternates' ? "alternates: { languages: { fr: '/fr/page' } }" : ours} for ${theirs}`,
    )
    return `Ignored ${ignored.map(([theirs]) => `"${theirs}"`).join(', ')} in its entries. Write ${fixes.join(', ')}.`
  }
}

function findMeant(key: string): string | undefined {
  if (FIELDS.includes(key)) return undefined
  const spelling = plain(key)
  const near = FIELDS.map(plain).filter((name) => name[0] === spelling[0])
  return (
    BY_SPELLING.get(spelling) ??
    BY_SPELLING.get(closestMatch(spelling, near, { maxDistance: spelling.length > 7 ? 2 : 1 }) ?? '')
  )
}
