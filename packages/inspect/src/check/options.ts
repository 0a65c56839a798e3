import { optionError, type OptionRule } from '@sitemill/core/adapter'
import { CODES, type Code } from '../findings/codes.ts'
import { READ_RULES, type ReadOptions } from '../read/options.ts'

export interface CheckOptions extends ReadOptions {
  /** Makes `ok` false for warnings too, but for advisory ones. */
  strict?: boolean | undefined
  /** The codes of findings to leave out. They are not counted, and fail nothing. */
  ignore?: readonly Code[] | undefined
  /** How many findings of each code are listed. All are counted. Default: 1,000. */
  maxFindings?: number | undefined
  /** Also writes the HTML report, to this path. */
  report?: string | undefined
}

export const CHECK_RULES = {
  ...READ_RULES,
  strict: { is: 'boolean' },
  ignore: { is: 'strings', oneOf: Object.keys(CODES) },
  maxFindings: { is: 'number', min: 1 },
  report: { is: 'string' },
} as const satisfies Record<keyof CheckOptions, OptionRule>

/** So that a slip such as `report: 'sitemap.xml'` overwrites nothing. */
export function checkReportPath(caller: string, path: string | undefined): void {
  if (path !== undefined && !/\.html?$/i.test(path)) throw optionError(caller, '"report" must end in .html.')
}
