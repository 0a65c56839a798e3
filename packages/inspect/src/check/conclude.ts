import { SitemillError, type Report } from '@sitemill/core'
import { CODES, type Code } from '../findings/codes.ts'
import type { Finding } from '../findings/findings.ts'
import type { ReportData } from '../report/report-data.ts'
import { writeReport } from '../report/write-report.ts'
import type { CheckOptions } from './options.ts'

export interface CheckResult {
  /** Whether it passed: no error, and under `strict` no warning but advisory ones. */
  ok: boolean
  /** Why the report could not be written, which makes `ok` false. */
  error?: { code: SitemillError['code']; message: string }
  urlCount: number
  errorCount: number
  warningCount: number
  /** All findings by code, listed or not. */
  counts: Partial<Record<Code, number>>
  /** How many are past `maxFindings`. */
  omittedFindings: number
  /** By code, with errors first. */
  findings: Finding[]
  /** `bytes` is the unpacked size, or 0 for a file that could not be read to its end. */
  files: Report['files']
}

/** Writes the report, and gives the result. `excused` errors are within an audit's `maxBroken`. */
export async function conclude(
  data: ReportData,
  { strict, report }: CheckOptions,
  excused = 0,
): Promise<CheckResult> {
  const { findings, urlCount, files } = data
  const groups = findings.groups()
  const [errorCount, warningCount] = [findings.total('error'), findings.total('warning')]
  const isWarned = groups.some(({ code }) => CODES[code].severity === 'warning' && !CODES[code].isAdvisory)
  const error = report === undefined ? undefined : await tryToWriteReport(report, data)
  return {
    ok: errorCount === excused && !(strict && isWarned) && error === undefined,
    ...(error && { error }),
    urlCount,
    errorCount,
    warningCount,
    counts: Object.fromEntries(groups.map(({ code, count }) => [code, count])),
    omittedFindings: groups.reduce((sum, { count, kept }) => sum + count - kept.length, 0),
    findings: groups.flatMap(({ kept }) => kept),
    files,
  }
}

/** A failure is not thrown, since a long audit's findings are worth having without their report. */
async function tryToWriteReport(path: string, data: ReportData): Promise<CheckResult['error']> {
  try {
    await writeReport(path, data)
    return undefined
  } catch (error) {
    if (error instanceof SitemillError) return { code: error.code, message: error.message }
    throw error
  }
}
