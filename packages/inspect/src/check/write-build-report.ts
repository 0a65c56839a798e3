import { join } from 'node:path'
import type { Report } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { Findings } from '../findings/findings.ts'
import { localTarget } from '../read/local-target.ts'
import { writeReport } from '../report/write-report.ts'
import { checkTarget } from './check-target.ts'
import { checkReportPath } from './options.ts'

export interface BuildReportOptions {
  /** The path of the HTML file. */
  report: string
  /** The site's address, for the title. */
  site: string
  /** The folder that the sitemap was written to. */
  outDir: string
  signal?: AbortSignal | undefined
}

const CALLER = 'writeBuildReport()'

/**
 * Writes the HTML report of a build: its counts and warnings, and what `checkSitemap` finds in its shards.
 *
 * @example
 * const build = await writeSitemap(sitemap, { outDir: 'public' })
 * await writeBuildReport(build, { report: 'report.html', site: 'https://example.com', outDir: 'public' })
 */
export async function writeBuildReport(build: Report, options: BuildReportOptions): Promise<void> {
  const { report, site, outDir, signal } = checkOptions(CALLER, options, {
    report: { is: 'string', required: "'report.html'" },
    site: { is: 'string', required: "'https://example.com'" },
    outDir: { is: 'string', required: "'public'" },
    signal: { is: 'signal' },
  })
  checkReportPath(CALLER, report)
  const findings = new Findings()
  for (const { code, value, message } of build.warnings)
    findings.add(code, { url: String(value ?? site) }, message)
  const shards = build.files.filter(({ urlCount }) => urlCount > 0).map(({ name }) => join(outDir, name))
  const { ages } = await checkTarget(localTarget(shards, undefined), { findings, signal })
  await writeReport(report, { ...build, command: 'build', subject: site, site, ages, findings })
}
