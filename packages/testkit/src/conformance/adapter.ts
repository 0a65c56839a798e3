import type { Source } from '@sitemill/core'
import type { StandIn } from '../loopback/index.ts'
import type { CaseName } from './cases.ts'

/** What every adapter tells the suite. Its source lists one URL for each slug, and nothing else. */
export interface Adapter {
  /** How many items the adapter asks for at a time. */
  pageSize: number
  /** The path that a slug must be listed as, encoded or not. */
  path: (slug: string) => string
  /** What no error or warning may show, in each spelling that goes over the wire. */
  secrets?: readonly string[]
  /** The cases that don't apply, each with its reason. */
  skip?: Partial<Record<CaseName, string>>
}

/** How a source reaches its stand-in. */
export interface Connection {
  /** The stand-in's address, on loopback. */
  url: string
  /** Sends a request for any other host to the stand-in, for a client that insists on its own. */
  fetch: typeof fetch
  timeout: number
  retries: number
}

/** How the service is set up. Most cases leave it all as it is. */
export interface Scene {
  /** Where the service is on its host: `''`, or such as `/cms`. Requests and `Connection.url` have it in their path. */
  folder: string
  /** The address that the service's absolute links start with, given its own. Neither ends in a slash. */
  home: (own: string) => string
  /** The total that the service states, given the true one. */
  total: (count: number) => number
  /** A secret as the user's environment has it. Each one that goes to the source passes through here. */
  secret: (value: string) => string
}

export interface SeenRequest {
  url: URL
  method: string
  body: string
}

export interface HttpAdapter extends Adapter {
  /** The service, holding one published item for each slug. */
  standIn: (slugs: readonly string[], scene: Scene) => StandIn | Promise<StandIn>
  /** The service as `standIn` makes it, with the same ids, after the items of some slugs were deleted. */
  standInWithout?: (
    slugs: readonly string[],
    gone: ReadonlySet<string>,
    scene: Scene,
  ) => StandIn | Promise<StandIn>
  source: (connection: Connection, scene: Scene) => Source
  /** A webhook as the service signs it, with the secret that the source is given. */
  webhook?: () => Request | Promise<Request>
  /** Tells a request for items from one that only sets the walk up. Faults hit the former. Default: all. */
  isPage?: (request: SeenRequest) => boolean
  /** One streamed response holds every item, so the middle of the walk is the middle of its body. */
  isStream?: boolean
}

export interface Fixture extends AsyncDisposable {
  source: Source
}

export interface LocalAdapter extends Adapter {
  /** A source over these slugs. With `failsAt`, reading the item of that slug goes wrong. */
  open: (
    slugs: readonly string[],
    trouble: { failsAt?: string },
    scene: Pick<Scene, 'secret'>,
  ) => Promise<
    Fixture & {
      /** Whether the source holds a connection or file. */ isBusy: () => boolean | Promise<boolean>
    }
  >
}
