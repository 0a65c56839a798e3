import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import type { Http } from '@sitemill/core/adapter'
import { ignoreBlanketMarks } from './blanket-marks.ts'
import { translationIds, type Row } from './item.ts'
import { parseKeys, toKey, type Wanted } from './keys.ts'
import type { Api, Listing, ReadRows, Survey } from './listing.ts'
import type { SharedOptions } from './options.ts'
import { joinOwnCanonicals } from './own-canonicals.ts'
import { findPosition, readFrom, type Position } from './position.ts'
import { languageWarnings } from './site-plugins.ts'
import { createToEntries } from './to-entry.ts'
import { createWebhookVerifier } from './webhook.ts'
import { hasLoneMark } from './yoast.ts'

/** Makes a source, with its lookup and its webhook, of a way to read WordPress. */
export function createSource<Found extends Survey>(
  caller: string,
  options: SharedOptions,
  http: Http,
  api: Api<Found>,
): Source {
  const toEntries = createToEntries(caller, options)
  const { auth, webhookSecret } = options

  async function start(context: ReadContext): Promise<[Position<Found>, Listing]> {
    const position = await findPosition(caller, api, context)
    const { survey, warnings, notes } = position
    for (const warning of [...warnings, ...languageWarnings(survey.plugins)]) context.warn(warning)
    return [position, api.open(survey, context, notes)]
  }

  async function* read(context: ReadContext): AsyncGenerator<Entry[]> {
    const [position, listing] = await start(context)
    yield* toEntries(readRows(position, listing, context), position, context)
  }

  async function lookup(
    keys: readonly string[],
    context: ReadContext,
  ): Promise<AsyncIterable<Entry[]> | null> {
    const wanted = parseKeys(keys)
    if (wanted === undefined) return null
    const [position, listing] = await start(context)
    if (!listing.canLookUp) return null
    const isWanted = (type: string, id: number): boolean => keys.includes(toKey(type, id))
    const rows: Row[] = []
    for await (const page of readRows(position, listing, context, wanted))
      rows.push(...page.filter(({ type, id }) => isWanted(type, id)))

    const reachesOthers = rows.some((row) => translationIds(row).some((id) => !isWanted(row.type, id)))
    const hasDoubts = listing.samples !== undefined && hasLoneMark(rows)
    return reachesOthers || hasDoubts ? null : toEntries([rows], position, context)
  }

  return defineSource(read, {
    lookup,
    secrets: [...http.secrets, auth?.password, webhookSecret],
    webhook: webhookSecret ? createWebhookVerifier(webhookSecret) : undefined,
  })
}

/** The rows, with only those of the SEO plugins' marks that are about an item itself. */
function readRows(
  position: Position<Survey>,
  { read, samples }: Listing,
  context: ReadContext,
  wanted?: Wanted,
): AsyncIterable<Row[]> {
  const { survey, notes } = position
  const pages = joinOwnCanonicals(
    readFrom(position, context, (own) => read(own, wanted)),
    survey,
  )
  if (samples === undefined) return pages
  const joined = samples.map<ReadRows>((sample) => (own) => joinOwnCanonicals(sample(own), survey))
  return ignoreBlanketMarks(pages, joined, notes, context)
}
