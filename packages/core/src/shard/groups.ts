import type { FinishedEntry } from '../entry.ts'
import { describeError, describeValue } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { localeOf, type Routing } from '../languages/localise.ts'
import { toFinishedEntry, type Batch, type CheckedEntry } from '../normalise/checked-entry.ts'

/** Names an entry's group of shards. `null` leaves the entry in its source's own. */
export type ShardBy = 'locale' | ((entry: FinishedEntry) => string | number | null)

export interface Grouping {
  by: ShardBy
  routing: Routing | undefined
  sources: readonly string[]
}

const MAX_GROUPS = 1000
const GROUP_NAME = /^\w[\w-]{0,63}$/

/** The source of a shard, from the part of its name between the sitemap's name and its number. */
export function sourceOfShard(
  stem: string,
  sources: readonly string[],
  isGrouped: boolean,
): string | undefined {
  if (sources.includes(stem)) return stem
  const owners = isGrouped ? sources.filter((source) => stem.startsWith(`${source}-`)) : []
  return owners.sort((one, other) => other.length - one.length)[0]
}

/** The groups of one build. */
export class Groups {
  readonly #grouping: Grouping
  /** By their names in lower case, since some file systems see no other difference. */
  readonly #names = new Map<string, string>()
  #checked = { source: '', names: new Set<string>() }

  constructor(grouping: Grouping) {
    this.#grouping = grouping
  }

  split({ source, entries }: Batch): Map<string | undefined, CheckedEntry[]> {
    const groups = new Map<string | undefined, CheckedEntry[]>()
    for (const entry of entries) {
      const name = this.nameOf(source, entry)
      if (groups.get(name)?.push(entry) === undefined) groups.set(name, [entry])
    }
    return groups
  }

  nameOf(source: string, entry: CheckedEntry): string | undefined {
    const given = this.#ask(source, entry)
    if (given === null) return undefined
    const name = typeof given === 'number' && Number.isFinite(given) ? String(given) : given
    if (this.#checked.source !== source) this.#checked = { source, names: new Set() }
    if (typeof name === 'string' && this.#checked.names.has(name)) return name
    const problem = this.#findProblem(source, name)
    if (problem === undefined) return name as string
    const message = `"shard.by" gave ${name === undefined ? 'nothing' : describeValue(name)} for ${entry.path}. ${problem}`
    throw new SitemillError(this.#names.size > MAX_GROUPS ? 'TOO_LARGE' : 'INVALID_CONFIG', message, {
      source,
    })
  }

  #ask(source: string, entry: CheckedEntry): unknown {
    const { by, routing } = this.#grouping
    if (by === 'locale') return localeOf(entry, routing!).name.replaceAll('/', '-')
    try {
      const name: unknown = by(toFinishedEntry(entry))
      // Its own rejection must not end the process ahead of the error that a promise gets.
      if (name instanceof Promise) void Promise.allSettled([name])
      return name
    } catch (error) {
      const message = `"shard.by" failed for ${entry.path}: ${describeError(error)}`
      throw new SitemillError('SOURCE_FAILED', message, { source, cause: error })
    }
  }

  #findProblem(source: string, name: unknown): string | undefined {
    if (typeof name !== 'string' || !GROUP_NAME.test(name))
      return 'It goes into file names, so return up to 64 letters, digits, "_" and "-", or null for no group.'
    const known = this.#names.get(name.toLowerCase()) ?? name
    if (known !== name)
      return `That differs from "${known}" only in case, as their files would. Use one spelling.`
    if (this.#names.set(name.toLowerCase(), name).size > MAX_GROUPS)
      return 'That makes more than 1,000 groups. Name a part of the site, not a single page.'
    const { sources } = this.#grouping
    const lowered = sources.map((one) => one.toLowerCase())
    const owner = sources[lowered.indexOf(sourceOfShard(`${source}-${name}`.toLowerCase(), lowered, true)!)]
    if (owner !== source) return `Its files would be named like those of the source "${owner}". Rename one.`
    this.#checked.names.add(name)
    return undefined
  }
}
