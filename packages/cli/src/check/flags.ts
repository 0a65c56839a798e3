import type { FindingCode } from '@sitemill/inspect'
import { Option, type Command } from 'commander'
import { addFormatFlag, addReadFlags, addToList, parseCount, type ReadFlags } from '../read/flags.ts'
import { reportOption } from '../report/report-option.ts'

/** The flags that `check` and `audit` share. */
export interface CheckFlags extends ReadFlags {
  strict?: boolean
  maxFindings?: number
  ignore?: FindingCode[]
  format?: 'text' | 'csv'
  report?: string
}

export function addCheckFlags(command: Command): Command {
  const maxFindings = new Option(
    '--max-findings <count>',
    'findings to list for each code, or "all" (default: 3, 1000 in JSON, all in CSV); all are counted',
  )
  return addFormatFlag(addReadFlags(command), 'csv')
    .option('--strict', 'fail on warnings too, but for advisory ones')
    .option('--ignore <code>', 'leave out the findings with this code; may be repeated', addToList)
    .addOption(
      maxFindings.argParser((text) => (text === 'all' ? Infinity : parseCount(text))).helpGroup('Output:'),
    )
    .addOption(reportOption())
}
