// Next runs an app's modules once for each kind of route, so a handler has copies. They look just like two sitemaps
// with the same options and source names. So each serves its own URLs, and a change that one is told of reaches all.
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Instance } from './instance/instance.ts'

// Registered, since each copy of the app's modules may have its own copy of the core.
const SERVING = Symbol.for('sitemill.serving')

/** The handlers of one identity that have served a file, each with the folder of its route where that is known. */
type Serving<Member> = Map<Member, string | undefined>

export class Siblings<Member extends { instance: Instance }> {
  readonly #own: Member
  readonly #serving: Serving<Member>
  #hasClashed = false

  constructor(own: Member, hasCopies: boolean) {
    const registry = globalThis as { [SERVING]?: Map<string, Serving<Member>> }
    const all = hasCopies ? (registry[SERVING] ??= new Map()) : new Map()
    const { identity, isShared } = own.instance
    const key = JSON.stringify([identity.configId, isShared])
    if (!all.has(key)) all.set(key, new Map())
    this.#own = own
    this.#serving = all.get(key)
  }

  /** The one whose builds are seen. */
  get foremost(): Member {
    return this.#serving.has(this.#own) ? this.#own : (this.#others()[0] ?? this.#own)
  }

  /** Gives this handler's own result. The others report their errors themselves. */
  async inEach<Result>(work: (member: Member) => Promise<Result>): Promise<Result> {
    const [own, ...others] = [this.#own, ...this.#others()].map(work)
    await Promise.allSettled([own, ...others])
    return own!
  }

  /** Says whether the store may be used. Two sitemaps that have one place in it would serve each other's URLs. */
  noteServing(folder: string | undefined): boolean {
    const { isShared, report } = this.#own.instance
    const own = this.#serving.get(this.#own) ?? folder
    this.#serving.set(this.#own, own)
    const other = [...this.#serving.values()].find((one) => one !== undefined && one !== own)
    if (!isShared || own === undefined || other === undefined) return true
    const problem = `The sitemaps at ${own}/ and ${other}/ have the same options and source names, so they can't share a store`
    const message = `${problem}, and each is kept in memory. Give each its own "filesUrl" or "name".`
    if (!this.#hasClashed) report(new SitemillError('INVALID_CONFIG', message))
    this.#hasClashed = true
    return false
  }

  /** Copies that share a store need not be told. */
  #others(): Member[] {
    return this.#own.instance.isShared
      ? []
      : [...this.#serving.keys()].filter((member) => member !== this.#own)
  }
}
