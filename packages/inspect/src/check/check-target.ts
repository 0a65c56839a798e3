import type { SitemillError } from '@sitemill/core'
import { Ages } from '../findings/ages.ts'
import type { Code } from '../findings/codes.ts'
import type { Findings } from '../findings/findings.ts'
import { hrefOf, type Location } from '../read/locate.ts'
import type { Reading } from '../read/options.ts'
import type { SitemapRef, Target } from '../read/target.ts'
import { walk, type Visitor } from '../read/walk.ts'
import type { ReportData } from '../report/report-data.ts'
import { formatCount } from '../text/format.ts'
import { inFlags } from '../text/in-flags.ts'
import { DateSpan } from './date-rules.ts'
import { FileCheck, placeOfFile, type SitemapContext } from './file-check.ts'
import type { Alternates } from './hreflang-rules.ts'
import { Origins } from './origins.ts'
import { Pages } from './pages.ts'
import { checkRobots, checkSitemapsAllowed, disallowRule } from './robots-rules.ts'

/** Fewer pages may well have changed together. One file of many needs more, as an import dates a whole source. */
const MIN_SAME_DATES = { sitemap: 5, file: 50 }

interface Checking {
  findings: Findings
  signal?: AbortSignal | undefined
  onProgress?: Reading['onProgress']
  /** An audit holds the pages to robots.txt itself, with the one that this origin gives. */
  auditedServer?: string
  /** Whose rules in robots.txt apply. */
  crawler?: string
  /** Called once for each distinct page, with the file that lists it. */
  onPage?: ((page: Location, file: string, alternates: Alternates | undefined) => void) | undefined
}

export interface Checked extends Pick<ReportData, 'site' | 'urlCount' | 'files' | 'ages' | 'findings'> {
  /** Whether every file that the site is known to have was read. */
  isWhole: boolean
}

/** Checks a sitemap and all that it lists against the protocol. A fault in one file never stops the others. */
export async function checkTarget(
  target: Target,
  { findings, signal, onProgress, auditedServer, crawler = 'googlebot', onPage }: Checking,
): Promise<Checked> {
  const now = Date.now()
  const ages = new Ages(now)
  const dates = new DateSpan()
  const origins = new Origins(findings, target.origin)
  if (target.server !== undefined) origins.addFile(target.server)
  const pages = new Pages(findings)
  const files: FileCheck[] = []
  const { robots } = target
  const checkAllowed = robots && !auditedServer ? disallowRule(robots, target.origin, findings) : undefined
  const unread = new Set<string>()
  const read: SitemapRef[] = []
  let isWhole = true

  const context: SitemapContext = {
    findings,
    now,
    addEntry(type, location, facts, place) {
      const { modifiedAt, alternates } = facts
      origins.checkPreview(location.origin, place)
      if (type === 'sitemap') return
      origins.addPage(location.origin, place)
      for (const { origin } of alternates?.values() ?? []) origins.addLink(location.origin, origin)
      ages.add(modifiedAt)
      if (modifiedAt !== undefined) dates.add(modifiedAt)
      if (!pages.add(location, facts, place)) return
      checkAllowed?.(location, place)
      onPage?.(location, place.file, alternates)
    },
  }

  const visitor: Visitor = {
    read(file, index) {
      const check = new FileCheck(file, index !== undefined, context)
      files.push(check)
      read.push(file)
      if (file.location !== undefined && index !== undefined) origins.addFile(file.location.origin)
      return {
        onStart: (start) => check.start(start),
        onEntry: (element, item) => check.entry(element, item),
        onEnd: (end) => check.end(end),
      }
    },
    failed(file, error) {
      isWhole = false
      findings.add(codeOfFailure(error), placeOfFile(file), inFlags(error.message))
    },
    outOfReach(listed, index, reason) {
      isWhole = false
      unread.add(hrefOf(listed))
      findings.add('SITEMAP_NOT_READ', { url: hrefOf(listed), file: index.name }, reason)
    },
    repeated(listed, index) {
      findings.add('DUPLICATE_SITEMAP', { url: hrefOf(listed), file: index.name }, 'It is listed already.')
    },
  }

  await walk(target, visitor, { signal, onProgress })
  origins.finish()
  if (robots !== undefined) {
    if (target.isSite) checkRobots(robots, origins, unread, findings)
    checkSitemapsAllowed(robots, read, { target, home: origins.home(), crawler }, findings)
  }
  if (target.robotsFailure !== undefined && target.server !== auditedServer)
    findings.add('ROBOTS_UNAVAILABLE', { url: `${target.server}/robots.txt` }, inFlags(target.robotsFailure))
  if (target.isSite && robots?.sitemaps.some(({ isFound }) => !isFound)) isWhole = false
  pages.checkReturnLinks(isWhole)
  checkSameDates(dates, files, findings)
  const urlCount = files.reduce((sum, { summary }) => sum + summary.urlCount, 0)
  if (urlCount === 0 && !isWhole && findings.total('error') === 0) {
    const message = 'None of the files that the index lists could be checked.'
    findings.add('NOTHING_READ', placeOfFile(target.roots[0]!), message)
  }
  return {
    site: origins.home(),
    urlCount,
    files: files.map(({ summary }) => summary),
    ages,
    findings,
    isWhole,
  }
}

function codeOfFailure({ code }: SitemillError): Code {
  if (code === 'EMPTY') return 'EMPTY_SITEMAP'
  if (code === 'TOO_LARGE') return 'FILE_TOO_LARGE'
  return code === 'INVALID_SITEMAP' ? 'MALFORMED_SITEMAP' : 'UNREADABLE_SITEMAP'
}

/** One finding for the whole sitemap, or else one for each file. */
function checkSameDates(all: DateSpan, files: readonly FileCheck[], findings: Findings): void {
  const report = (dates: DateSpan, minCount: number, { place }: FileCheck): boolean => {
    const date = dates.sharedDate(minCount)
    if (date !== undefined)
      findings.add('SAME_DATES', place, `All ${formatCount(dates.count)} dates are ${date}.`)
    return date !== undefined
  }
  if (files.length === 0 || report(all, MIN_SAME_DATES.sitemap, files[0]!)) return
  for (const file of files) report(file.dates, MIN_SAME_DATES.file, file)
}
