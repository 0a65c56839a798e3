import type { Row } from './item.ts'

/** What the steps of a read remember from one page to the next. It goes into the cursor with the place in the list. */
export interface Notes {
  /** What the API has shown so far, for the warnings at the end. */
  seen: Partial<Record<'item' | 'yoast' | 'aioseo' | 'repeats' | 'lang', boolean>>
  /** By mark, once it is known. */
  isBlanket: Record<string, boolean>
  /** By post type and language, the post from which the archive's address is worked out. */
  firstPosts: Record<string, Record<string, Row>>
  /** The rows that wait for their translations, by group. */
  waiting: Record<string, Row[]>
}
