import { isPreview } from '../check/origins.ts'
import type { Findings } from '../findings/findings.ts'
import { openServer, type AuditedServer } from './open-server.ts'
import type { Auditing } from './options.ts'

/** One request: a path, and the origin that is asked for it. */
export interface Ask {
  server: string
  path: string
}

/** Knows which server answers for each address of a migration. No origin is asked unless the user named it. */
export class NewSite {
  /** The new site's public origin. */
  readonly origin: string
  /** Whether the user gave that origin. If not, it is a guess. */
  readonly isNamed: boolean
  readonly #places: { old: string; server: string; base: string }
  readonly #findings: Findings
  readonly #auditing: Auditing
  readonly #opening = new Map<string, Promise<AuditedServer>>()
  readonly #opened: AuditedServer[] = []

  constructor(places: { old: string; server: string; base: string }, findings: Findings, auditing: Auditing) {
    this.origin = auditing.site?.origin ?? (isPreview(places.server) ? places.old : places.server)
    this.isNamed = auditing.site !== undefined
    this.#places = places
    this.#findings = findings
    this.#auditing = auditing
  }

  /** How to ask for the address that `from` redirects to, unless that is on an origin that was not named. */
  next(from: Ask, { origin, pathname, search }: URL): Ask | undefined {
    const { old, server } = this.#places
    const path = pathname + search
    if (origin === from.server) return { server: origin, path }
    if (origin === server || origin === old) return { server, path }
    if (origin !== this.origin) return undefined
    // The server is asked in the new site's place, unless it is the old site itself, or has just handed this very
    // path on to the new domain.
    return { server: server === old || path === from.path ? origin : server, path }
  }

  /** The origin that visitors know a server by. */
  publicOrigin(server: string): string {
    return server === this.#places.old ? server : this.origin
  }

  open(server: string): Promise<AuditedServer> {
    if (!this.#opening.has(server)) this.#opening.set(server, this.#open(server))
    return this.#opening.get(server)!
  }

  get refusedFor(): number | undefined {
    return this.#opened.find(({ client }) => client.refusedFor !== undefined)?.client.refusedFor
  }

  async #open(server: string): Promise<AuditedServer> {
    const place = { site: this.publicOrigin(server), server, base: this.#places.base }
    const opened = await openServer(place, this.#findings, this.#auditing)
    this.#opened.push(opened)
    return opened
  }
}
