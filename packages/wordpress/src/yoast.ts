import type { Row } from './item.ts'
import { USE_THE_PLUGIN } from './site-plugins.ts'

export const YOAST_REPEATS_ITSELF = `Yoast SEO gives all items of a request the first one's verdict, as it does unless WP_ENVIRONMENT_TYPE is "production", so its verdicts are ignored. ${USE_THE_PLUGIN}`

/** Whether Yoast gave one head, title and all, for different items. It caches heads by an id that only production has. */
export function areAllAlike(heads: readonly ({ title?: string | null } | null | undefined)[]): boolean {
  return (
    heads.length > 1 &&
    Boolean(heads[0]?.title) &&
    new Set(heads.map((head) => JSON.stringify(head))).size === 1
  )
}

/**
 * Whether a marked item is the only one of its type. One item can't show that Yoast repeats itself, so a full read
 * might ignore the mark that a lookup would follow.
 */
export function hasLoneMark(rows: readonly Row[]): boolean {
  return rows.some(
    ({ type, link, isNoindex, canonical = link }) =>
      (isNoindex === true || canonical !== link) && rows.filter((row) => row.type === type).length === 1,
  )
}
