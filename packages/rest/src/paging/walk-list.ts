import type { Entry, ReadContext } from '@sitemill/core'
import { isRecord, walkPages } from '@sitemill/core/adapter'
import type { Stop, Trail } from './trail.ts'

/** What came of reading one page. */
export interface Turn {
  entries: Entry[]
  /** What tells the page's items from all others. */
  names: string[]
  isLast: boolean
}

/** A way of paging. */
export interface Pager {
  trail: Trail
  /** Reads the page at the trail's end, and moves the trail on or back. */
  turn: () => Promise<Turn>
  /** What to do about a list that has no end. */
  advice: string
}

export const WENT_BACK: Turn = { entries: [], names: [], isLast: false }
export const ENDED: Turn = { entries: [], names: [], isLast: true }

/** The last page with items that was read, and the names of its first and last. */
interface Bookmark {
  stop: Stop
  first: string
  last: string
  firstLength: number
}

/** Takes a pager through the core's loop, and keeps a bookmark with each of its checkpoints. */
export async function* walkList(
  service: string,
  pager: Pager,
  context: ReadContext,
): AsyncGenerator<Entry[]> {
  const { trail } = pager
  const saved = isRecord(context.resumeFrom) ? context.resumeFrom : {}
  let bookmark = saved.bookmark as Bookmark | undefined
  let isResuming = bookmark !== undefined
  let entries: Entry[] = []
  if (isResuming) trail.round = Number(saved.round) + 1

  const pages = walkPages(
    {
      warn: context.warn,
      resumeFrom: bookmark && (saved.progress as object),
      checkpoint: (progress) => context.checkpoint?.({ progress, bookmark, round: trail.round }),
    },
    {
      service,
      advice: pager.advice,
      start: cursorOf(trail),
      // A page that is read again after going back is no sign of a loop.
      identify: (name: string) => `${trail.round} ${name}`,
      async page() {
        const stop = isResuming ? bookmark!.stop : trail.here
        const turn = await (isResuming ? resume(pager, bookmark!, context.signal) : pager.turn())
        const { names, isLast } = turn
        if (names.length > 0)
          bookmark = { stop, first: names[0]!, last: names.at(-1)!, firstLength: trail.firstLength }
        isResuming = false
        entries = turn.entries
        return { items: names, next: isLast ? undefined : cursorOf(trail) }
      },
    },
  )
  for await (const _ of pages) yield entries
}

function cursorOf({ round, here }: Trail): string {
  return `${round} ${here.at}`
}

/**
 * Pages shift while a walk rests, and tokens expire. So the bookmarked page is read again. If it still holds an item
 * that was listed, nothing has slipped past it. Otherwise the walk starts again.
 */
async function resume({ trail, turn }: Pager, bookmark: Bookmark, signal: AbortSignal): Promise<Turn> {
  const { stop, first, last, firstLength } = bookmark
  if (stop.at !== trail.here.at) trail.goOn(stop)
  trail.firstLength = firstLength
  // A fault that is not the bookmark's will show again on the first page.
  const again = await turn().catch(() => signal.throwIfAborted())
  if (again?.names.at(-1) === last) return { ...again, entries: [] }
  if (again?.names.some((name) => name === first || name === last)) return again
  trail.goBack(0)
  return WENT_BACK
}
