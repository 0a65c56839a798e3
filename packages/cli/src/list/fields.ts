// What people and their tools call each field, the surest name first.
const NAMES = {
  lastModified:
    'lastmodified lastmod lastmodifieddate lastmodificationdate postmodifiedgmt postmodifieddate postmodified modified modifiedat modifiedon modifieddate datemodified lastupdated lastupdate updated updatedat updatedon lastchanged changed date',
  changeFrequency: 'changefrequency changefreq frequency',
  priority: 'priority',
  images: 'images image imageurl imageurls imageloc',
  videos: 'videos',
  news: 'news',
  alternates: 'alternates',
  // The rest tell whether a row belongs in a sitemap.
  statusCode:
    'statuscode httpstatuscode httpstatus httpresponsecode responsestatuscode responsestatus responsecode httpcode pagehttpcode',
  status: 'poststatus status state',
  visibility: 'visibility',
  published: 'published ispublished',
  draft: 'draft isdraft',
  archived: 'archived isarchived',
  password: 'postpassword',
  indexable: 'indexability indexable indexablestatus isindexable isindexablepage indexierbarkeit',
  whyNotIndexable: 'indexabilitystatus crawlstatus',
  robots: 'metarobots metarobots1 robotsmeta robots',
  secondRobots: 'metarobots2',
  robotsHeader: 'xrobotstag xrobotstag1',
  noindex: 'noindex isnoindex',
  canonical: 'canonicallinkelement1 canonicallinkelement canonicalurl canonical',
  contentType: 'contenttype mimetype content',
}
const NAME_LISTS = Object.entries(NAMES).map(([field, names]) => [field as Field, names.split(' ')] as const)

const SURE_URL_NAMES = ['url', 'urls', 'loc', 'pageurl', 'fullurl', 'permalink', 'address']
/** These may mean something else: "Links" a count, or "Location" a city. */
const OTHER_URL_NAMES =
  'canonicalurl path link links href uri location toppages page pages pagepath pagepathandscreenclass landingpage'
const URL_NAMES = [...SURE_URL_NAMES, ...OTHER_URL_NAMES.split(' ')]

export type Field = keyof typeof NAMES | 'url'

/** One item of a list, with its values as they were written. */
export interface Row {
  /** Such as `Line 3`. */
  place: string
  values: Partial<Record<Field, unknown>>
  /** Why the item can't be read, if so. */
  fault?: string | undefined
}

/** What the readers of each format are told, and tell. */
export interface Reading {
  site: URL
  /** The user's choice of column, key or array. */
  urlField: string | undefined
  /** Says how the list was read. */
  tell: (note: string) => void
  warn: (message: string) => void
  omit: (reason: 'empty' | 'option', url?: string) => void
}

/** Case, spaces and a note in brackets don't count in a header. No header is longer than this. */
export function plainName(header: string): string {
  return header
    .slice(0, 200)
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\d]/gu, '')
}

/** The higher, the surer that a header or a key means the page's URL. It is 0 for any but the name that the user chose. */
export function urlRank(header: string, urlField?: string): number {
  const name = plainName(header)
  if (urlField !== undefined && !isColumnNumber(urlField))
    return header === urlField || (name !== '' && name === plainName(urlField)) ? URL_NAMES.length : 0
  return URL_NAMES.includes(name) ? URL_NAMES.length - URL_NAMES.indexOf(name) : 0
}

export function isSureName(header: string, urlField?: string): boolean {
  return urlRank(header, urlField) > URL_NAMES.length - SURE_URL_NAMES.length
}

/** A slug is only the end of a path. */
export function isSlugName(header: string): boolean {
  return /^(?:slug|handle|urlhandle|postname)$/.test(plainName(header))
}

export function isColumnNumber(urlField: string | undefined): boolean {
  return /^[1-9]\d*$/.test(urlField ?? '')
}

/** Where each field but the URL stands among a table's headers or an object's keys. */
export function findFields(headers: readonly string[], urlAt?: number): Map<Field, number> {
  const plain = headers.map((header, at) => (at === urlAt ? '' : plainName(header)))
  const fields = new Map<Field, number>()
  for (const [field, names] of NAME_LISTS) {
    const name = names.find((candidate) => plain.includes(candidate))
    if (name !== undefined) fields.set(field, plain.indexOf(name))
  }
  return fields
}

export function pickValues(fields: ReadonlyMap<Field, number>, values: readonly unknown[]): Row['values'] {
  const picked: Row['values'] = {}
  for (const [field, at] of fields) picked[field] = values[at]
  return picked
}
