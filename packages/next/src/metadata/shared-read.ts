import { describeError } from '@sitemill/core/adapter'
import {
  currentRender,
  leaveFirstPass,
  readGeneration,
  revalidateWithin,
  secondsKept,
  withoutFetchCache,
} from '../app/next-cache.ts'
import { isBuilding, isDeveloping } from '../app/phase.ts'
import { goodCopies } from './kept-files.ts'
import type { NextSitemapOptions } from './options.ts'
import { reportError } from './report-error.ts'

const MAX_SHARED_SECONDS = 60
const RETRY_SECONDS = 30

interface Reading<Result> {
  result: Promise<Result>
  generation: string
  /** By `performance.now()`, since `Date.now()` would end a `cacheComponents` prerender. */
  endedAt: number | undefined
  savedAs: Set<string>
}

/** The name under which a route's good copy goes to disk, or `undefined` to keep it in memory only. */
type CopyNamer = (page: string) => string | undefined

/** `page` is the route whose files are read, if Next is rendering one. */
type Read<Result> = (page: string | undefined) => Promise<Result>

/** Throws if a result must not take the place of the last good one. */
type Guard<Result> = (
  copyName: string | undefined,
  result: Result,
  lastGood: Result | undefined,
) => Promise<void>

interface Outcome<Result> {
  result: Result
  isOld: boolean
}

/**
 * A read of the sources, made fit for Next's metadata routes. A whole build shares one, and so do files that
 * are revalidated together. When it fails or is refused on a running server, the last good result stands in.
 */
export class SharedRead<Result> {
  readonly #nameCopy: CopyNamer
  readonly #read: Read<Result>
  readonly #guard: Guard<Result>
  readonly #byRender = new WeakMap<object, Promise<Outcome<Result>>>()
  #latest: Reading<Result> | undefined
  #lastGood: Result | undefined

  constructor(nameCopy: CopyNamer, read: Read<Result>, guard: Guard<Result>) {
    this.#nameCopy = nameCopy
    this.#read = read
    this.#guard = guard
  }

  /** An index passes the page of its shards as `readAs`. */
  async get({ revalidate, onError }: NextSitemapOptions = {}, readAs?: string): Promise<Result> {
    const render = await currentRender()
    if (render === undefined) {
      const result = isBuilding() ? this.#join(undefined, '', Infinity).result : this.#read(undefined)
      return result.catch(async (error: unknown) => {
        await reportError(error, onError)
        throw error
      })
    }
    if (revalidate !== undefined) await revalidateWithin(revalidate)
    const generation = await readGeneration()
    const seconds = await secondsKept()
    // The second pass of a `cacheComponents` prerender may not wait for anything.
    let outcome = this.#byRender.get(render)
    if (outcome === undefined) {
      outcome = withoutFetchCache(() => {
        const reading = isBuilding()
          ? this.#join(readAs ?? render.page, '', Infinity)
          : this.#join(readAs ?? render.page, generation, Math.min(seconds / 2, MAX_SHARED_SECONDS))
        return this.#settle(reading, this.#nameCopy(render.page), seconds, onError)
      })
      this.#byRender.set(render, outcome)
    }
    const { result, isOld } = await outcome.catch(async (error: unknown) => {
      await leaveFirstPass()
      throw error
    })
    if (isOld) await revalidateWithin(RETRY_SECONDS)
    return result
  }

  async #settle(
    reading: Reading<Result>,
    copyName: string | undefined,
    seconds: number,
    onError: NextSitemapOptions['onError'],
  ): Promise<Outcome<Result>> {
    try {
      const result = await reading.result
      await this.#guard(copyName, result, this.#findLastGood(copyName))
      if (this.#latest === reading) this.#lastGood = result
      if (copyName !== undefined && seconds > 0 && !reading.savedAs.has(copyName)) {
        reading.savedAs.add(copyName)
        goodCopies.save(copyName, result)
      }
      return { result, isOld: false }
    } catch (error) {
      await reportError(error, onError)
      if (isBuilding() || isDeveloping()) throw error
      if (this.#latest === reading) this.#latest = undefined
      const result = this.#findLastGood(copyName)
      if (result === undefined) throw error
      if (onError === undefined)
        console.error(`sitemill: Serving the last good sitemap. ${describeError(error)}`)
      return { result, isOld: true }
    }
  }

  #findLastGood(copyName: string | undefined): Result | undefined {
    if (copyName !== undefined && !isBuilding())
      this.#lastGood ??= goodCopies.load<Result>(copyName) ?? undefined
    return this.#lastGood
  }

  /** The latest reading if it is under way or young enough, else a new one. */
  #join(page: string | undefined, generation: string, maxSeconds: number): Reading<Result> {
    const latest = this.#latest
    const age = latest?.endedAt === undefined ? -1 : (performance.now() - latest.endedAt) / 1000
    if (latest?.generation === generation && age < maxSeconds) return latest
    const reading: Reading<Result> = {
      result: this.#read(page),
      generation,
      endedAt: undefined,
      savedAs: new Set(),
    }
    this.#latest = reading
    reading.result.then(
      () => {
        reading.endedAt = performance.now()
      },
      () => {
        if (this.#latest === reading) this.#latest = undefined
      },
    )
    return reading
  }
}
