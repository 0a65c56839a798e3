// Next runs an app's modules once for each kind of route, so a handler has copies. They look just like two sitemaps
// with the same options and source names. So a change that one is told of reaches all that serve, and one serves in
// another's place only if nothing tells the two apart.
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Instance } from './instance/instance.ts'

// Registered, since each copy of the app's modules may have its own copy of the core.
const SERVING = Symbol.for('sitemill.serving')
/** Two handlers that one copy of the modules has made are two sitemaps. */
const THESE_MODULES = {}

interface Route {
  /** Its folder, where that is known. */
  folder: string | undefined
  modules: object
}

export class Siblings<Member extends { instance: Instance }> {
  readonly #own: Member
  /** The handlers of this identity that have served a file from their own state. */
  readonly #serving: Map<Member, Route>
  #hasClashed = false

  constructor(own: Member, hasCopies: boolean) {
    const registry = globalThis as { [SERVING]?: Map<string, Map<Member, Route>> }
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

  /** Gives the first one's result. The others report their errors themselves. A copy that another serves for does no work. */
  async inEach<Result>(work: (member: Member) => Promise<Result>): Promise<Result> {
    const original = this.originalFor(undefined)
    const results = (original ? [original] : [this.#own, ...this.#others()]).map(work)
    await Promise.allSettled(results)
    return results[0]!
  }

  /** The copy that serves already and is to answer in this one's place, if there is just one. */
  originalFor(folder: string | undefined): Member | undefined {
    const [original, ...more] = this.#others()
    if (original === undefined || more.length > 0 || this.#serving.has(this.#own)) return undefined
    const route = this.#serving.get(original)!
    return route.modules === THESE_MODULES || differ(folder, route.folder) ? undefined : original
  }

  /** Says whether the store may be used. Two sitemaps that have one place in it would serve each other's URLs. */
  noteServing(given: string | undefined): boolean {
    const { isShared, report } = this.#own.instance
    const folder = this.#serving.get(this.#own)?.folder ?? given
    this.#serving.set(this.#own, { folder, modules: THESE_MODULES })
    const other = [...this.#serving.values()].find((route) => differ(folder, route.folder))
    if (!isShared || other === undefined) return true
    const problem = `The sitemaps at ${folder}/ and ${other.folder}/ have the same options and source names, so they can't share a store`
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

function differ(folder: string | undefined, other: string | undefined): boolean {
  return folder !== undefined && other !== undefined && folder !== other
}
