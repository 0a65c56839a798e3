import { relocate, type CheckedEntry } from '../normalise/checked-entry.ts'

type Languages = CheckedEntry['languages']

const NO_FIELDS = relocate({}, { origin: '', path: '' })

/**
 * Spells entries as lines, for as long as a build lasts. Tabs part the usual fields and spaces the images, since no
 * URL or date has either. Alternates that equal the last ones are just that line's number, and the rest is JSON.
 */
export class EntryLines {
  readonly #origins: string[] = []
  readonly #lineAt: (place: number) => string
  #written = { json: '', place: -1 }
  #read: { languages: Languages; place: number } = { languages: undefined, place: -1 }

  constructor(lineAt: (place: number) => string) {
    this.#lineAt = lineAt
  }

  write(entry: CheckedEntry, place: number): string {
    const { origin, path, lastModified = '', images, languages } = entry
    const { key, contentHash, changeFrequency, priority, videos, news, translation, isAsGiven } = entry
    if (!this.#origins.includes(origin)) this.#origins.push(origin)
    const hasOthers =
      (key ?? contentHash ?? changeFrequency ?? priority ?? videos ?? news ?? translation ?? isAsGiven) !==
      undefined
    const json = hasOthers
      ? JSON.stringify({ key, contentHash, changeFrequency, priority, videos, news, translation, isAsGiven })
      : ''
    const pictures = images?.length === 1 ? images[0] : (images?.join(' ') ?? '')
    const links = languages === undefined ? '' : this.#writeLanguages(languages, place)
    return `${this.#origins.indexOf(origin)}${path}\t${lastModified}\t${pictures}\t${json}\t${links}`
  }

  read(place: number): CheckedEntry {
    const line = this.#lineAt(place)
    const pathStart = line.indexOf('/')
    const pathEnd = line.indexOf('\t', pathStart)
    const dateEnd = line.indexOf('\t', pathEnd + 1)
    const imagesEnd = line.indexOf('\t', dateEnd + 1)
    const jsonEnd = line.indexOf('\t', imagesEnd + 1)
    const others: Partial<CheckedEntry> =
      jsonEnd > imagesEnd + 1 ? JSON.parse(line.slice(imagesEnd + 1, jsonEnd)) : NO_FIELDS
    const origin = this.#origins[Number(line.slice(0, pathStart))]!
    const entry = relocate(others, { origin, path: line.slice(pathStart, pathEnd) })
    if (dateEnd > pathEnd + 1) entry.lastModified = line.slice(pathEnd + 1, dateEnd)
    const images = line.slice(dateEnd + 1, imagesEnd)
    if (images !== '') entry.images = images.includes(' ') ? images.split(' ') : [images]
    if (jsonEnd + 1 < line.length) entry.languages = this.#readLanguages(line.slice(jsonEnd + 1), place)
    return entry
  }

  #writeLanguages(languages: Languages, place: number): string | number {
    const json = JSON.stringify(languages)
    if (json === this.#written.json) return this.#written.place
    this.#written = { json, place }
    return json
  }

  #readLanguages(text: string, place: number): Languages {
    const home = text.startsWith('{') ? place : Number(text)
    if (home === this.#read.place) return this.#read.languages
    if (home !== place) return this.read(home).languages
    this.#read = { languages: JSON.parse(text), place }
    return this.#read.languages
  }
}
