import type { Report } from '@sitemill/core'
import type { Ages } from '../findings/ages.ts'
import type { Coverage } from '../findings/coverage.ts'
import type { Findings } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'

/** All that a report shows. */
export interface ReportData {
  command: 'build' | 'check' | 'audit'
  /** The site, or the sitemap as the caller names it. */
  subject: string
  /** The address of the site, if that is known. */
  site: string | undefined
  urlCount: number
  files: Report['files']
  ages: Ages
  findings: Findings
  /** Only a build knows these. Otherwise the names of the shards tell the sources. */
  sources?: Report['sources']
  /** A build's warnings that it counted and did not keep. */
  omittedWarnings?: number
  /** An audit's. */
  pages?: { audited: number; broken: number; notAudited: number }
  /** A migration's. */
  redirects?: readonly Redirect[]
  /** A crawl's. */
  coverage?: Coverage | undefined
}
