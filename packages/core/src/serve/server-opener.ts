import { askNetlify, readDeployment } from '../options/host-signals.ts'
import { planOf, type Sitemap } from '../sitemap/create-sitemap.ts'
import type { Plan } from '../sitemap/plan.ts'
import { NO_FRAMEWORK, type Framework } from './framework.ts'
import { identityOf } from './instance/identity.ts'
import { openInstance } from './instance/instance.ts'
import type { Settings } from './instance/options.ts'
import { createReporter } from './instance/report-errors.ts'
import { Shipment } from './instance/shipment.ts'
import { Server } from './server.ts'

/** Opens a handler's server on first use, by when a framework has had its say. */
export class ServerOpener {
  readonly #sitemap: Sitemap
  readonly #settings: Settings
  #plan: Plan
  #framework = NO_FRAMEWORK
  #deployment = readDeployment()
  #store: Settings['store']
  #opening: Promise<Server> | undefined

  constructor(sitemap: Sitemap, settings: Settings) {
    this.#sitemap = sitemap
    this.#settings = settings
    this.#store = settings.store
    this.#plan = planOf('createHandler()', sitemap)
  }

  /** Gives the plan that the handler serves. */
  runIn(framework: Framework): Plan {
    if (this.#framework === NO_FRAMEWORK) {
      this.#plan = planOf('createHandler()', framework.fit(this.#sitemap))
      this.#framework = framework
      this.#opening = undefined
    }
    return this.#plan
  }

  server(): Promise<Server> {
    const told = askNetlify()
    if (
      told !== undefined &&
      (told.id !== this.#deployment.id || told.preview !== this.#deployment.preview)
    ) {
      this.#deployment = { ...this.#deployment, ...told }
      this.#opening = undefined
    }
    // A host may offer its store only during a request.
    if (this.#store === undefined && (this.#store = this.#settings.host?.store)) this.#opening = undefined
    // A refresh at start-up is called while the app's modules load, just before a route names the framework.
    return (this.#opening ??= Promise.resolve().then(() => this.#open()))
  }

  async #open(): Promise<Server> {
    const [settings, { wrapBuild, makesCopies }] = [this.#settings, this.#framework]
    const plan = { ...this.#plan, sourceTimeout: settings.sourceTimeout }
    const [deployment, store] = [this.#deployment, this.#store]
    const report = createReporter(settings.onError)
    const identity = await identityOf(plan, settings, deployment.preview)
    const shipment = new Shipment(plan, settings, report)
    const setup = { plan, settings, deployment, identity, shipment, report, wrapBuild }
    return new Server(openInstance(setup, store), makesCopies)
  }
}
