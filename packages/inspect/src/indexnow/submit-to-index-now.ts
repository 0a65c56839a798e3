import { SitemillError } from '@sitemill/core'
import { createHttp } from '@sitemill/core/adapter'
import { formatCount } from '../text/format.ts'
import { toBatches, type IndexNowBatch } from './batches.ts'
import { checkIndexNowOptions, type IndexNowOptions } from './options.ts'
import { explainRefusal } from './refusal.ts'

/** Enough to see what was lost, in a log that keeps only the message. */
const MAX_UNSENT_SHOWN = 20

export interface IndexNowResult {
  /** The distinct URLs that were sent, or that a dry run would send. */
  urlCount: number
  batches: IndexNowBatch[]
}

/**
 * Tells search engines which URLs were added, changed or removed, in batches of up to 10,000 for each host.
 * If a host is refused, the others are still sent, and then `SUBMIT_FAILED` is thrown.
 * That error's `unsent` lists the URLs that IndexNow did not take, for a later call.
 *
 * @example
 * await submitToIndexNow({ key: process.env.INDEXNOW_KEY, urls: ['https://example.com/blog/new-post'] })
 */
export async function submitToIndexNow(options: IndexNowOptions): Promise<IndexNowResult> {
  const checked = checkIndexNowOptions(options)
  const { key, endpoint, keyLocation, signal = new AbortController().signal } = checked
  const batches = await toBatches(checked.urls)
  const result = { urlCount: batches.reduce((sum, { urls }) => sum + urls.length, 0), batches }
  if (checked.dryRun) return result

  const http = createHttp(
    {
      name: 'IndexNow',
      origin: endpoint,
      explain: (reply, reason) => explainRefusal(reply, reason?.replaceAll(key!, '<key>')),
    },
    checked,
  )
  const headers = { 'content-type': 'application/json; charset=utf-8' }
  const failures = new Map<string, SitemillError>()
  for (const batch of batches) {
    const { host, urls } = batch
    if (failures.has(host)) continue
    const keyUrl = keyLocation === undefined ? undefined : new URL(keyLocation, urls[0])
    const body = JSON.stringify({
      host,
      key,
      keyLocation: keyUrl?.host === host ? keyUrl : undefined,
      urlList: urls,
    })
    try {
      batch.status = await http.request(
        endpoint,
        { method: 'POST', headers, body, signal },
        ({ status }) => status,
      )
    } catch (error) {
      if (!(error instanceof SitemillError)) throw error
      failures.set(host, error)
    }
  }
  if (failures.size === 0) return result

  const unsent = batches.flatMap(({ urls, status }) => (status === undefined ? urls : []))
  const hiddenCount = unsent.length - MAX_UNSENT_SHOWN
  const message = [
    `Submitted ${formatCount(result.urlCount - unsent.length)} of ${formatCount(result.urlCount)} URLs.`,
    ...Array.from(failures, ([host, failure]) => `For ${host}: ${failure.message}`),
    'Not sent:',
    ...unsent.slice(0, MAX_UNSENT_SHOWN).map((url) => `  ${url}`),
    ...(hiddenCount > 0 ? [`  and ${formatCount(hiddenCount)} more`] : []),
  ].join('\n')
  const [cause] = failures.values()
  throw Object.assign(new SitemillError('SUBMIT_FAILED', message, { cause }), { unsent })
}
