import { fakeClock, wait, type FakeClock } from './clock.ts'
import { crawl, crawlStore, download, faultInBuild, faultInFile, isUpToDate, shardsOf } from './checks.ts'
import { Cms } from './cms.ts'
import { Dice } from './dice.ts'
import { Instance, MAX_AGE, SITE, type Release, type World } from './instance.ts'
import { openStore, type StoreKind } from './store.ts'

const SIGNED = { method: 'POST', headers: { authorization: 'Bearer secret' } }
const STEPS = { least: 6, most: 24 }
/**
 * Seconds from the last fault until every instance serves what a full read gives, with a request every 10 s. Most
 * of it is the back-off after the longest outage. It is `maxAge` more if a webhook may have been lost.
 */
const SETTLES_WITHIN = 180

/**
 * Runs several instances on one store through random edits and faults, on a fake clock.
 * It gives what went wrong, with the steps that led there, or `undefined`. With `hasFalseSwap` the store breaks its
 * promise, which shows that the checks can fail.
 */
export async function simulate(seed: number, hasFalseSwap = false): Promise<string | undefined> {
  using clock = fakeClock(seed)
  const run = new Run(seed, clock, hasFalseSwap)
  await run.play()
  const [fault] = run.world.surprises
  return fault && `Seed ${seed}: ${fault}, after: ${run.steps.join('; ')}`
}

class Run {
  readonly world: World
  readonly steps: string[] = []
  readonly #clock: FakeClock
  readonly #dice: Dice
  #release: Release = { code: 1, config: 1, isPreview: false }
  #instances: Instance[] = []
  #wasFlushed = false
  #mayMissChange = false
  /** Deploys whose refresh has not come through. */
  #unfinished = 0
  #checked = ''
  #hasEnded = false
  /** The blog's latest version that was published, by config. */
  readonly #published = new Map<number, number>()

  constructor(seed: number, clock: FakeClock, hasFalseSwap: boolean) {
    const dice = (this.#dice = new Dice(seed))
    const values = new Map<string, Uint8Array>()
    const swap = dice.chance(0.2) ? 'none' : 'atomic'
    const kind: StoreKind = {
      swap: hasFalseSwap ? 'lies' : swap,
      canList: dice.chance(0.6),
      isRateLimited: dice.chance(0.15),
    }
    this.steps.push(`a store with ${JSON.stringify(kind)}`)
    // Without a swap, a late write can undo any other, as a flush does.
    this.#wasFlushed = this.#mayMissChange = kind.swap === 'none'
    this.#clock = clock
    this.world = {
      dice,
      values,
      connect: openStore(values, kind),
      storeFault: 'none',
      cms: { blog: new Cms('blog', dice), shop: new Cms('shop', dice) },
      shard: { maxUrls: dice.pick([12, 20, 100]), stable: dice.chance(0.5) },
      namesDeploys: dice.chance(0.5),
      functionLife: dice.pick([Infinity, Infinity, 30_000, 8000]),
      background: dice.chance(0.8),
      surprises: [],
    }
  }

  async play(): Promise<void> {
    const [dice, clock] = [this.#dice, this.#clock]
    const [first] = Array.from({ length: 2 + dice.below(2) }, () => this.#start(this.#release))
    await clock.until(first!.handler.refresh())
    const edits = Array<() => string>(5).fill(() => this.#edit())
    // Each run has some kinds of fault and not others, which finds more than all of them at once would.
    const moves = [...edits, ...this.#faults().filter(() => dice.chance(0.5))]
    const count = STEPS.least + dice.below(STEPS.most - STEPS.least + 1)
    for (let step = 0; step < count && this.world.surprises.length === 0; step++) {
      const seconds = dice.pick([0.01, 0.3, 0.6, 1, 2, 5, 12])
      this.steps.push(`${dice.pick(moves)()} +${seconds}s`)
      void this.#request(dice.pick(this.#instances))
      await clock.pass(seconds)
      await this.#checkStore()
    }
    if (this.world.surprises.length === 0) await this.#settle()
    this.#hasEnded = true
  }

  #faults(): (() => string)[] {
    const { world } = this
    const dice = this.#dice
    const pause = (): string => {
      const instance = dice.pick(this.#instances)
      instance.pause()
      if (dice.chance(0.8)) setTimeout(() => instance.resume(), dice.below(30_000))
      return 'pause'
    }
    return [
      pause,
      pause,
      () => (this.#kill(dice.pick(this.#instances)), this.#start(this.#release), 'kill'),
      () => `store ${(world.storeFault = dice.pick(['none', 'none', 'flaky', 'lossy', 'down', 'full']))}`,
      () => {
        const cms = dice.pick(Object.values(world.cms))
        return `${cms.name} ${(cms.outage = dice.pick(['none', 'none', 'down', 'cut', 'hangs', 'shrunk']))}`
      },
      () => {
        world.values.clear()
        this.#wasFlushed = this.#mayMissChange = true
        return 'flush'
      },
      () => {
        const key = dice.pick<string | undefined>([...world.values.keys()]) ?? ''
        world.values.delete(key)
        this.#wasFlushed = this.#mayMissChange = true
        return `evict ${key}`
      },
      () => this.#deploy(),
      () => {
        const preview = new Instance(world, { ...this.#release, isPreview: true })
        void Promise.allSettled([preview.handler.refresh()])
        return 'preview'
      },
      () => (void Promise.allSettled([dice.pick(this.#instances).handler.refresh()]), 'refresh'),
      () => (void dice.pick(this.#instances).handler.cron(new Request(SITE, SIGNED)), 'cron'),
    ]
  }

  #start(release: Release): Instance {
    const instance = new Instance(this.world, release)
    this.#instances.push(instance)
    return instance
  }

  #kill(instance: Instance): void {
    instance.kill()
    this.#instances = this.#instances.filter((other) => other !== instance)
  }

  /** The old instances go on beside the new one, which refreshes as the guide advises. */
  #deploy(): string {
    const { code, config } = this.#release
    if (code === 4) return 'no deploy'
    const changesConfig = this.#dice.chance(0.4)
    this.#release = { code: code + 1, config: config + Number(changesConfig), isPreview: false }
    const instance = this.#start(this.#release)
    // The webhooks that reach another config, and a refresh that never ends, are made up for by `maxAge`.
    this.#mayMissChange ||= changesConfig
    this.#unfinished++
    instance.handler.refresh().then(
      () => this.#unfinished--,
      () => {},
    )
    return changesConfig ? 'deploy a config' : 'deploy code'
  }

  #edit(): string {
    const cms = this.#dice.pick(Object.values(this.world.cms))
    void this.#deliver(`${SITE}/?source=${cms.name}&key=${cms.edit()}`)
    return `edit ${cms.name}`
  }

  /** Like a real sender, it tries again until it gets a 202, and never after that. */
  async #deliver(url: string): Promise<void> {
    while (!this.#hasEnded) {
      const { status } = await this.#dice.pick(this.#instances).handler.webhook(new Request(url, SIGNED))
      if (status === 202) return
      if (status !== 503) return this.#note(`a webhook got ${status}`)
      await wait(5000)
    }
  }

  async #request({ handler }: Instance): Promise<void> {
    const root = await download(handler, 'sitemap.xml')
    const name = this.#dice.pick<string | undefined>(shardsOf(root ?? ''))
    for (const xml of [root, name && (await download(handler, name))]) {
      if (xml !== undefined) this.#note(faultInFile(this.world, xml))
    }
  }

  async #checkStore(): Promise<void> {
    const { world } = this
    const contents = [...world.values]
      .map(([key, value]) => (key.endsWith('.state') ? buildIn(value) : key))
      .join()
    if (contents === this.#checked) return
    this.#checked = contents
    const { config } = this.#release
    const listed = await this.#clock.until(crawlStore(world, this.#release))
    if (listed === undefined) {
      if (!this.#wasFlushed && this.#published.has(config)) this.#note('the last good sitemap is gone')
      return
    }
    this.#note(faultInBuild(world, listed, this.#wasFlushed))
    const version = listed[0]?.version ?? 0
    if (!this.#wasFlushed && version < (this.#published.get(config) ?? 0))
      this.#note('an older read replaced a newer one')
    this.#published.set(config, version)
  }

  async #settle(): Promise<void> {
    const { world } = this
    world.storeFault = world.cms.blog.outage = world.cms.shop.outage = 'none'
    for (const old of this.#instances.filter(({ release }) => release !== this.#release)) this.#kill(old)
    for (const instance of this.#instances) instance.resume()
    const startedAt = Date.now()
    for (let goodRounds = 0; goodRounds < 2;) {
      await this.#clock.pass(10)
      await this.#checkStore()
      const crawls = await this.#clock.until(
        Promise.all(this.#instances.map(({ handler }) => crawl(handler))),
      )
      goodRounds = crawls.every((listed) => isUpToDate(world, this.#release, listed)) ? goodRounds + 1 : 0
      const mayMiss = this.#mayMissChange || this.#unfinished > 0
      const left = SETTLES_WITHIN + (mayMiss ? MAX_AGE : 0) - (Date.now() - startedAt) / 1000
      if (goodRounds > 0) continue
      if (left < 0) return this.#note('it did not settle')
      // Nothing happens while a lost change waits for `maxAge`.
      if (Date.now() - startedAt > 30_000 && left > SETTLES_WITHIN)
        await this.#clock.pass(Math.min(left - SETTLES_WITHIN, 200))
    }
  }

  #note(fault: string | undefined): void {
    if (fault !== undefined) this.world.surprises.push(fault)
  }
}

/** Leases and waiting changes come and go with no effect on what is served. */
function buildIn(state: Uint8Array): string | undefined {
  return /"files":\[[^\]]*/.exec(new TextDecoder().decode(state))?.[0]
}
