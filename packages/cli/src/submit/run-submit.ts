import { submitToIndexNow, type IndexNowBatch } from '@sitemill/inspect'
import { compare, describeCounts, describeUrls } from '../diff/run-diff.ts'
import type { ReadFlags } from '../read/flags.ts'
import { plural } from '../terminal/format.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { UsageError } from '../terminal/usage-error.ts'

export interface SubmitFlags extends ReadFlags {
  key?: string
  keyLocation?: string
  endpoint?: URL
  dryRun?: boolean
}

export async function runSubmit(
  older: string,
  newer: string,
  flags: SubmitFlags,
  terminal: Terminal,
): Promise<void> {
  const { key, keyLocation, endpoint, dryRun = false } = flags
  if (!key && !dryRun) throw new UsageError('Give the IndexNow key with --key, or in INDEXNOW_KEY.')
  // A dry run of nothing checks the flags, before the sitemaps are read.
  await namingFlags(submitToIndexNow({ key, urls: [], keyLocation, endpoint, dryRun: true }))

  const difference = await compare(older, newer, flags, terminal)
  const changed = Array.from(difference.changes, ([url]) => url)
  // A bad URL in the old sitemap can't be mended any more, so it must not hold up the rest.
  const urls = [...difference.added, ...changed, ...difference.removed].filter((url) => {
    const isUsable = /^https?:\/\/[^/]/i.test(url) && URL.canParse(url)
    if (!isUsable) terminal.warn(`Left out ${safeText(url)}, which is not a whole http(s) URL.`)
    return isUsable
  })
  const { signal, colors } = terminal
  const timeout = flags.timeout * 1000
  terminal.progress(`Submitting ${plural(urls.length, 'URL')}`)
  const result = await namingFlags(
    submitToIndexNow({ key, urls, keyLocation, endpoint, dryRun, timeout, signal }),
  )
  const total = `${plural(result.urlCount, 'URL')} in ${plural(result.batches.length, 'request')}`
  const outcome = dryRun ? `Would submit ${total}. Nothing was sent.` : `Submitted ${total}.`
  terminal.result({ dryRun, ...result }, () => [
    ...(dryRun ? describeUrls(difference, colors) : result.batches.map(describeBatch)),
    describeCounts(difference),
    result.urlCount === 0 ? 'Nothing to submit.' : outcome,
  ])
}

function describeBatch({ host, urls, status }: IndexNowBatch): string {
  const note = status === 202 ? '; the key is yet to be verified' : ''
  return `${host}: ${plural(urls.length, 'URL')} received${note} (${status})`
}
