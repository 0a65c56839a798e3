import { checkOptions } from '@sitemill/core/adapter'
import { Findings } from '../findings/findings.ts'
import { openTarget } from '../read/open-target.ts'
import { toReading } from '../read/options.ts'
import { checkTarget } from './check-target.ts'
import { conclude, type CheckResult } from './conclude.ts'
import { CHECK_RULES, checkReportPath, type CheckOptions } from './options.ts'

const CALLER = 'checkSitemap()'

/**
 * Checks a sitemap, and the files that it lists, against the protocol. `target` is a file, a folder or a URL.
 * A fault in the sitemap is a finding, and is not thrown.
 *
 * @example
 * const { findings } = await checkSitemap('public', { site: 'https://example.com' })
 */
export async function checkSitemap(target: string | URL, options: CheckOptions = {}): Promise<CheckResult> {
  const given = checkOptions(CALLER, options, CHECK_RULES)
  checkReportPath(CALLER, given.report)
  const reading = toReading(CALLER, given)
  const opened = await openTarget(target, reading)
  const findings = new Findings({ ...given, mask: opened.mask })
  const checked = await checkTarget(opened, { ...reading, findings })
  return conclude({ command: 'check', subject: opened.mask(String(target)), ...checked }, given)
}
