import type { CheckedEntry } from '../normalise/checked-entry.ts'
import type { Location } from '../url/site.ts'
import type { SourceLog } from '../report/build-log.ts'
import { FingerprintSet } from '../url/fingerprint-set.ts'
import { addressOf, hasMedia } from '../normalise/media.ts'
import { urlKey } from '../url/url-key.ts'

type Loss = 'news or videos' | 'alternates'

const isLinked = ({ languages }: CheckedEntry): boolean => languages !== undefined

/** Finds the news, videos and alternates that go with a dropped duplicate. The first of its URL is written by then. */
export class Losses {
  readonly #media = new FingerprintSet()
  /** Mostly all URLs have alternates or none has, so only those that differ from the first are kept. */
  readonly #unusual = new FingerprintSet()
  #isUsuallyLinked: boolean | undefined
  readonly #found = new Map<string, { log: SourceLog; loss: Loss; count: number; first: string }>()

  noteListed(entries: readonly CheckedEntry[]): void {
    const unusual: CheckedEntry[] = []
    for (const entry of entries) {
      this.#isUsuallyLinked ??= isLinked(entry)
      if (isLinked(entry) !== this.#isUsuallyLinked) unusual.push(entry)
      if (hasMedia(entry)) this.#media.addAll(marksOf(entry))
    }
    if (unusual.length > 0) this.#unusual.addAll(unusual)
  }

  noteDropped(entry: CheckedEntry, log: SourceLog): void {
    if (hasMedia(entry) && this.#media.addAll(marksOf(entry)).length > 0)
      this.#count('news or videos', entry, log)
    if (isLinked(entry) && this.#unusual.has(entry) === this.#isUsuallyLinked)
      this.#count('alternates', entry, log)
  }

  warn(): void {
    for (const { log, loss, count, first } of this.#found.values()) {
      const others = count > 1 ? ` and ${count - 1} more` : ''
      log.doubt(
        `Lost the ${loss} of ${first}${others}: the URL came earlier without them, and the first wins. ` +
          'Give them in that first entry, or list the source that has them first.',
        first,
      )
    }
  }

  #count(loss: Loss, { path }: CheckedEntry, log: SourceLog): void {
    const key = `${log.name} ${loss}`
    const { count = 0, first = path } = this.#found.get(key) ?? {}
    this.#found.set(key, { log, loss, count: count + 1, first })
  }
}

function marksOf(entry: CheckedEntry): Location[] {
  const parts = [...(entry.news ? ['news'] : []), ...(entry.videos?.map(addressOf) ?? [])]
  return parts.map((part) => ({ origin: '', path: `${urlKey(entry)} ${part}` }))
}
