import type { SitemillError } from '../../errors/sitemill-error.ts'
import { checkOptions, optionError, type OptionRule } from '../../options/check-options.ts'
import type { Report } from '../../report/report.ts'
import type { SnapshotExport } from '../../snapshot/module-format.ts'
import type { UrlChanges } from '../../snapshot/url-changes.ts'
import type { BasicStore, Store } from '../../store/store.ts'
import type { Host } from './host.ts'

/** A snapshot file's default export, or the whole module. It is `null` until the first snapshot is written. */
type GivenSnapshot = SnapshotExport | null | { default: SnapshotExport | null }

export interface RefreshEvent {
  report: Report
  /** The store held no build before this one, so every URL counts as added. */
  isFirstBuild: boolean
  /** The host says that this deploy is a preview, whose URLs are not to be announced. */
  isPreview?: boolean
  /** Compares this build with the one before it. Call it before `onRefresh` ends. */
  changes: () => Promise<UrlChanges>
}

/** `createHandler` also takes a `BasicStore`. To annotate such options, write `HandlerOptions<BasicStore>`. */
export interface HandlerOptions<Kept extends BasicStore = Store> {
  /** Where all instances keep their builds. Default: the host's store, or else each instance's own memory. */
  store?: Kept | undefined
  /** What `writeSnapshot` wrote at build time, or a function that imports it. It answers until the store has something newer. */
  snapshot?: GivenSnapshot | (() => GivenSnapshot | Promise<GivenSnapshot>) | undefined
  /** A serverless host's store, time limit and CDN, such as `vercel()` from `@sitemill/hosts/vercel`. */
  host?: Host | undefined
  /** What `cron` expects after `Bearer`. Default: the variable `CRON_SECRET`. */
  cronSecret?: string | undefined
  /** Seconds after which a request starts a refresh. Default: 3600. */
  maxAge?: number | undefined
  /** Always lets a sitemap or a source lose over half of its URLs. To allow it once, pass it to `refresh`. */
  allowShrink?: boolean | undefined
  /** Gets each failure of a source, the store or `onRefresh`. Without it, they go to the console. */
  onError?: ((error: SitemillError) => unknown) | undefined
  /** Called once for each new build, after it is published, on the instance that made it. */
  onRefresh?: ((event: RefreshEvent) => unknown) | undefined
  /** Lets `webhook` take `Authorization: Bearer <secret>`, for sources that sign nothing. */
  webhookSecret?: string | undefined
  /** The largest webhook body. Default: 1,048,576. */
  maxWebhookBytes?: number | undefined
  /** `false` stops the files from linking `sitemap.css`, which makes them readable in a browser. */
  stylesheet?: boolean | undefined
  /** Replaces the `Cache-Control` header of the XML files. */
  cacheControl?: string | undefined
  /** `false` finishes a refresh before answering, for a host that stops all work after the response. */
  background?: boolean | undefined
  /** Seconds that a source may take for one page, lookup or call of `transform`. Default: 180. */
  sourceTimeout?: number | undefined
  /** A build stored under another version is not served. Change it with code that changes URLs, such as `transform`. */
  version?: string | undefined
}

const CALLER = 'createHandler()'

const rules = {
  store: { is: 'object' },
  snapshot: { is: 'object' },
  host: { is: 'object' },
  cronSecret: { is: 'string' },
  maxAge: { is: 'number', min: 0 },
  allowShrink: { is: 'boolean' },
  onError: { is: 'function' },
  onRefresh: { is: 'function' },
  webhookSecret: { is: 'string' },
  maxWebhookBytes: { is: 'integer', min: 1 },
  stylesheet: { is: 'boolean' },
  cacheControl: { is: 'string' },
  background: { is: 'boolean' },
  sourceTimeout: { is: 'number', min: 0.001, max: 86_400 },
  version: { is: 'string' },
} as const satisfies Record<keyof HandlerOptions, OptionRule>

/** A handler's options, checked and with their defaults. */
export interface Settings extends HandlerOptions<BasicStore> {
  maxAge: number
  maxWebhookBytes: number
  stylesheet: boolean
  background: boolean
  sourceTimeout: number
}

export function resolveSettings(given: HandlerOptions<BasicStore>): Settings {
  // Whatever a snapshot's file holds, it must not stop the app: it is checked when it is opened.
  const { snapshot } = Object(given) as HandlerOptions
  const options = checkOptions(
    CALLER,
    snapshot === undefined ? given : { ...given, snapshot: undefined },
    rules,
  )
  const { store, host, maxAge = 3600, maxWebhookBytes = 1_048_576, sourceTimeout = 180 } = options
  const { stylesheet = true, background = true, cacheControl } = options
  if (store !== undefined && !isStore(store)) {
    const stores =
      'memoryStore(), fileStore(dir), redisStore({ url }), postgresStore({ connection }) or fromUnstorage(storage)'
    throw optionError(CALLER, `"store" must be the result of ${stores}.`)
  }
  if (host !== undefined && isStore(host))
    throw optionError(CALLER, 'a store goes in "store", not in "host".')
  if (cacheControl !== undefined && !/^[ -~]+$/.test(cacheControl)) {
    throw optionError(CALLER, `"cacheControl" must be one line of ASCII, such as 'public, s-maxage=60'.`)
  }
  // A header never keeps the line break that often ends a secret from a file.
  const webhookSecret = options.webhookSecret?.trim() || undefined
  return {
    ...options,
    snapshot,
    maxAge,
    maxWebhookBytes,
    sourceTimeout,
    stylesheet,
    background,
    webhookSecret,
  }
}

/** A `Map` has these methods too. */
function isStore(value: object): boolean {
  return (
    !(value instanceof Map) &&
    ['get', 'set', 'delete'].every((name) => typeof Reflect.get(value, name) === 'function')
  )
}
