import type { SitemillError } from '../errors/sitemill-error.ts'
import type { Warning } from '../report/report.ts'
import type { Plan } from '../sitemap/plan.ts'
import { readBlob } from '../snapshot/blobs.ts'
import type { SourceRecord, StoredBlob } from '../snapshot/format/format.ts'
import { sum } from '../snapshot/guard.ts'
import { encodeModule, type SnapshotExport } from '../snapshot/module-format.ts'
import { NO_FRAMEWORK } from './framework.ts'
import { identityOf } from './instance/identity.ts'
import { openInstance, type Instance } from './instance/instance.ts'
import { resolveSettings } from './instance/options.ts'
import { asSitemillError } from './instance/report-errors.ts'
import { configIdFor, Shipment } from './instance/shipment.ts'
import { Calls } from './refresh/calls.ts'
import { Runner } from './refresh/runner.ts'

/** These are faults of the set-up, which an older snapshot must not hide. */
const FATAL = new Set(['INVALID_ENTRY', 'TOO_LARGE'])

interface Options {
  /** The default export of the file that was there. */
  previous: unknown
  allowShrink: boolean | undefined
  sourceTimeout: number | undefined
  signal: AbortSignal | undefined
  warn: (warning: Warning) => void
}

/** Runs one refresh of a handler in memory, and gives its result as the text of a module. */
export async function takeSnapshot(
  given: Plan,
  options: Options,
): Promise<{ text: string; urlCount: number }> {
  const { previous, allowShrink, sourceTimeout, signal, warn } = options
  signal?.throwIfAborted()
  const settings = resolveSettings({ snapshot: previous as SnapshotExport, allowShrink, sourceTimeout })
  const plan = {
    ...given,
    sourceTimeout: settings.sourceTimeout,
    options: { ...given.options, onWarning: warn },
  }
  const errors = new Set<SitemillError>()
  const report = (error: unknown): void => void errors.add(asSitemillError(error))
  const identity = await identityOf(plan, settings, undefined)
  const shipment = new Shipment(plan, settings, report)
  const writtenAt = Date.now()
  const deployment = { preview: undefined, id: undefined, startedAt: writtenAt }
  const { wrapBuild } = NO_FRAMEWORK
  const instance = openInstance(
    { plan, settings, deployment, identity, shipment, report, wrapBuild, publishesOnce: true },
    undefined,
  )
  await new Calls(instance, new Runner(instance)).run({
    names: [...plan.sources.keys()],
    keys: undefined,
    cause: 'call',
    cancel: signal,
  })
  signal?.throwIfAborted()

  const { build, sources: stored } = instance.shared.current
  for (const error of errors) {
    if (FATAL.has(error.code)) throw error
    warn(asWarning(error, stored[error.source ?? '']?.copy !== undefined))
  }
  // Failures stay behind, since their messages may say anything.
  const sources: Record<string, SourceRecord> = {}
  for (const [name, { copy, baseline, peaks, guardCount, failure }] of Object.entries(stored)) {
    if (copy)
      sources[name] = {
        copy: { ...copy, readAt: failure ? copy.readAt : writtenAt },
        baseline,
        peaks,
        guardCount,
      }
  }
  const { origin, basePath } = plan.site
  const head = {
    writtenAt,
    configId: await configIdFor({ sources }, plan, settings),
    home: { origin, basePath },
    allowsShrink: allowShrink,
    sources,
    build,
  }
  const entryCounts = Object.values(sources).map(({ copy }) => copy!.urlCount)
  return {
    text: await encodeModule(head, await blobsOf(instance)),
    urlCount: sum(build ? Object.values(build.urlCounts) : entryCounts),
  }
}

function asWarning({ message, source }: SitemillError, isKept: boolean): Warning {
  if (source === undefined) return { code: 'NOTICE', message }
  const outcome = isKept
    ? 'The snapshot keeps the entries that it had.'
    : 'The snapshot has no entries for this source, so the first request waits for it.'
  const cause = message.replace(
    /call handler\.refresh\(.*\) once/,
    'allow it once, with allowShrink or --allow-shrink',
  )
  return { code: 'NOTICE', source, message: `${cause.replace(/(?<![.?!])$/, '.')} ${outcome}` }
}

async function blobsOf({ shared, copies, blobs }: Instance): Promise<Map<string, Uint8Array>> {
  const { build, sources } = shared.current
  const named: StoredBlob[] = [...(build?.files ?? []), ...(build?.details ? [build.details] : [])]
  for (const [name, { copy }] of Object.entries(sources)) {
    if (copy === undefined) continue
    const chunks = await copies.chunksOf(name, copy)
    named.push(copy.chunks as StoredBlob, ...chunks, ...chunks.flatMap(({ prints }) => prints ?? []))
  }
  return new Map(
    await Promise.all(named.map(async (blob) => [blob.key, (await readBlob(blobs, blob))!] as const)),
  )
}
