import { parseDate } from '@sitemill/core/adapter'

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

/** A day whose order is a matter of custom, such as 05/03/2024 or 5.3.24, and the time after it. */
const LOCAL_DAY = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d?)(?=$|[ ,T])(.*)/
/** How a spreadsheet shows a date of these decades in a cell that has lost its format. */
const DAY_NUMBER = /^[3-6]\d{4}(?:[.,]\d+)?$/

export function looksLikeDate(text: string): boolean {
  return LOCAL_DAY.test(text) || (/\D/.test(text) && parseDate(text) !== undefined)
}

/** The W3C form of a date, or why there is none and what to do. */
export function readDate(
  value: unknown,
  order: DateOrder | undefined,
): { date: string } | { problem: string } {
  const local = typeof value === 'string' ? LOCAL_DAY.exec(value) : null
  const date = local && order ? parseInOrder(local, order) : parseDate(value)
  if (date !== undefined) return { date }
  if (local && order) return { problem: `is no date under --date-order ${order}. Correct one of the two.` }
  const readings = (['dmy', 'mdy', 'ymd'] as const).flatMap((each) => {
    const day = local && parseInOrder(local, each)?.slice(0, 10)
    return day ? [`--date-order ${each} for ${day}`] : []
  })
  if (readings.length > 0) return { problem: `is ambiguous. Add ${readings.join(', or ')}.` }
  if (DAY_NUMBER.test(String(value)))
    return {
      problem: "looks like a spreadsheet's day number. Format the column as dates, such as 2024-03-05.",
    }
  return { problem: 'is no real date. Write it as 2024-03-05.' }
}

function parseInOrder(match: RegExpExecArray, order: DateOrder): string | undefined {
  const [year, month, day] = ['y', 'm', 'd'].map((part) => match[order.indexOf(part) + 1]!)
  if (day!.length > 2) return undefined
  const century = Number(year) < 70 ? '20' : '19'
  return parseDate(`${year!.length === 2 ? century : ''}${year}-${month}-${day}${match[4]}`)
}
