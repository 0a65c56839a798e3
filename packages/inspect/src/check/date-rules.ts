import { describeValue, parseDate } from '@sitemill/core/adapter'
import type { SitemapElement } from '@sitemill/remote'
import { DAY_MS } from '../findings/ages.ts'
import type { Flag } from './flag.ts'
import { tagOf } from './structure.ts'

const W3C_DATE =
  /^\d{4}(?:-(?:0[1-9]|1[0-2])(?<day>-\d\d(?<time>T\d\d:\d\d(?<seconds>:\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?)?)?$/
const BUILD_MS = 60_000

/** Checks that an element holds a W3C date, and gives its time. */
export function checkDate(element: SitemapElement, flag: Flag): number | undefined {
  const { text } = element
  const time = Date.parse(text)
  if (parseDate(text) === text) return time
  const parts = W3C_DATE.exec(text)?.groups
  const shown = `${tagOf(element)} ${describeValue(text)}`
  // The core takes the start of 1970 for a missing date, but the protocol allows it.
  if (parts === undefined || (parts.day !== undefined && parseDate(text) === undefined && time !== 0)) {
    flag('INVALID_DATE', element, `${shown} is not a W3C date.`)
    return undefined
  }
  if (parts.day === undefined || (parts.time !== undefined && parts.seconds === undefined)) {
    flag('PARTIAL_DATE', element, `${shown} is a W3C date, but the sitemap schema refuses it.`)
  }
  return time
}

/** The same for something that has happened. A day's grace covers every time zone. */
export function checkPastDate(element: SitemapElement, now: number, flag: Flag): number | undefined {
  const time = checkDate(element, flag)
  if (time !== undefined && time > now + DAY_MS) {
    flag('FUTURE_DATE', element, `${tagOf(element)} ${describeValue(element.text)} is in the future.`)
  }
  return time
}

/** A film may date from before 1970, but no page last changed then. */
export function checkLastmod(element: SitemapElement, now: number, flag: Flag): number | undefined {
  const time = checkPastDate(element, now, flag)
  if (time !== undefined && time < 0)
    flag('EARLY_DATE', element, `${tagOf(element)} ${describeValue(element.text)} is before 1970.`)
  return time
}

/** The range of a set of dates. */
export class DateSpan {
  count = 0
  #oldest = Infinity
  #newest = -Infinity

  add(time: number): void {
    this.count++
    this.#oldest = Math.min(this.#oldest, time)
    this.#newest = Math.max(this.#newest, time)
  }

  /** The date that all share, if there are `minCount` of them. A clock read for each entry moves a little. */
  sharedDate(minCount: number): string | undefined {
    if (this.count < minCount || this.#newest - this.#oldest > BUILD_MS) return undefined
    return new Date(this.#oldest).toISOString().replace(/(?:T00:00:00)?\.\d+Z$/, '')
  }
}
