import { SitemillError } from '../../errors/sitemill-error.ts'
import type { Instance } from '../instance/instance.ts'
import type { Invocation } from '../instance/invocation.ts'
import type { Calls } from '../refresh/calls.ts'
import { hasBearer, type Refusal } from './verify-webhook.ts'

/** Gives `undefined` for a request that may start a refresh. */
export function verifyCron(
  { settings, report }: Instance,
  { method, headers }: Request,
): Refusal | undefined {
  if (method !== 'GET' && method !== 'POST') {
    return { status: 405, text: 'Send a GET or a POST.', headers: { allow: 'GET, POST' } }
  }
  // Read late, since a Worker gets its variables with its first request.
  const variable = typeof process === 'undefined' ? undefined : process.env.CRON_SECRET
  const secret = (settings.cronSecret ?? variable)?.trim() || undefined
  if (secret === undefined) {
    report(
      new SitemillError(
        'INVALID_CONFIG',
        'handler.cron lets nobody in. Set CRON_SECRET, or pass "cronSecret".',
      ),
    )
  }
  return hasBearer(headers, secret) ? undefined : { status: 401, text: 'The secret is missing or wrong.' }
}

/** Reads every source, or goes on with its walk. The answer names sources and no causes, since a host logs it. */
export async function runCron(
  { plan, shared }: Instance,
  calls: Calls,
  { stopAt }: Invocation,
): Promise<Refusal> {
  const names = [...plan.sources.keys()]
  const { errors, report } = await calls.run({ names, keys: undefined, cause: 'age', stopAt })
  const isUnfinished = ({ source }: SitemillError): boolean =>
    !!source && shared.current.sources[source]?.walk !== undefined
  const failed = errors.filter((error) => !isUnfinished(error)).map(({ source }) => source ?? 'the refresh')
  if (failed.length > 0)
    return { status: 500, text: `Failed: ${[...new Set(failed)].join(', ')}. See onError or status().` }
  return {
    status: 200,
    text: report && errors.length === 0 ? 'Refreshed.' : 'Unfinished. The next call goes on.',
  }
}
