import { SitemillError } from '@sitemill/core'
import {
  MAX_DEPTH,
  NEW_PASS,
  PAGE_SIZE,
  readPage,
  type Connection,
  type Pager,
  type Pass,
} from './connection.ts'
import type { Node } from './items.ts'

const LIMIT = `Shopify pages through ${MAX_DEPTH.toLocaleString('en')} items at most`

function incomplete(name: string, reason: string): SitemillError {
  return new SitemillError(
    'SOURCE_FAILED',
    `The list of ${name} cannot be completed: ${LIMIT}, and ${reason}`,
  )
}

interface Window {
  /** The second at which it starts. Unset in the first. */
  since?: string | undefined
  pass: Pass
  /** When the last product that was read was created, if that was asked for. */
  reached?: string | undefined
  hasAllDates: boolean
}

/**
 * Lists products oldest first, and at the depth limit starts again from the second that it had reached. Windows
 * overlap by that second, since any number of products may share it.
 */
export function pageByCreation(connection: Connection, hasAllDates: boolean): Pager<Window> {
  let seen = new Set<string>()
  let earlier = new Set<string>()

  function nextWindow({ since, reached, ...window }: Window): Window {
    const isRepeated = reached === undefined && !window.hasAllDates
    if (!isRepeated && (reached === undefined || isUpTo(reached, since))) {
      throw incomplete(
        'products',
        `asking for those created since ${since} gets no further: too many share that second, or the filter was ignored. ` +
          'List products from another source, such as a bulk export, and leave them out of "types".',
      )
    }
    earlier = isRepeated ? new Set([...earlier, ...seen]) : seen
    seen = new Set()
    // If the limit was not where Shopify states it, this window is read again, with every date.
    return { since: reached ?? since, pass: NEW_PASS, hasAllDates: window.hasAllDates || isRepeated }
  }

  return {
    start: { pass: NEW_PASS, hasAllDates },
    hasPassed: ({ reached }, { createdAt }) => Date.parse(createdAt ?? '') < Date.parse(reached ?? ''),
    async page(window) {
      const { since, pass } = window
      // Only a window's ends need their dates, which would add a quarter to the size of every product.
      const needsDates = window.hasAllDates || pass.depth === 0 || pass.depth + PAGE_SIZE >= MAX_DEPTH
      const { nodes, onward } = await readPage(
        { ...connection, selection: `${connection.selection} ${needsDates ? 'createdAt' : ''}` },
        { sortKey: 'CREATED_AT', search: since && `created_at:>='${since}'` },
        pass,
      )
      if (pass.depth === 0 && since !== undefined && !isUpTo(nodes[0]?.createdAt, since))
        throw incomplete('products', `its search for those created since ${since} skipped some. Try again.`)
      for (const { handle } of nodes) seen.add(handle)
      const items = nodes.filter(({ handle }) => !earlier.has(handle))
      if (onward === 'end') return { items, next: null }
      const reached = nodes.length > 0 ? nodes.at(-1)!.createdAt : window.reached
      return {
        items,
        next: onward === 'cut' ? nextWindow({ ...window, reached }) : { ...window, reached, pass: onward },
      }
    },
  }
}

interface Ends {
  pass: Pass
  /** The number of the last item that was read from the front. */
  front: number
  isFromBack: boolean
}

/** Lists from the front, and at the depth limit from the back until the two meet. Other types can't be windowed. */
export function pageFromBothEnds(connection: Connection): Pager<Ends> {
  return {
    start: { pass: NEW_PASS, front: 0, isFromBack: false },
    hasPassed: ({ front }, node) => numberOf(node) < front,
    async page({ pass, front, isFromBack }) {
      const { nodes, onward } = await readPage(connection, { sortKey: 'ID', reverse: isFromBack }, pass)
      if (!isFromBack) {
        const reached = nodes.length > 0 ? numberOf(nodes.at(-1)!) : front
        const next = {
          pass: typeof onward === 'string' ? NEW_PASS : onward,
          front: reached,
          isFromBack: onward === 'cut',
        }
        return { items: nodes, next: onward === 'end' ? null : next }
      }
      const items = nodes.filter((node) => numberOf(node) > front)
      const isReversed = nodes.length < 2 || numberOf(nodes[0]!) > numberOf(nodes.at(-1)!)
      if (isReversed && items.length < nodes.length) return { items, next: null }
      if (isReversed && typeof onward !== 'string')
        return { items, next: { pass: onward, front, isFromBack } }
      throw incomplete(
        connection.name,
        'reading from both ends left a gap. List them from another source, such as a bulk export, and leave them out of "types".',
      )
    },
  }
}

/** The number at the end of a global id, by which Shopify sorts. It is 0 for an id that has none. */
function numberOf({ id = '' }: Node): number {
  return Number(id.slice(id.lastIndexOf('/') + 1)) || 0
}

function isUpTo(date: string | undefined, limit: string | undefined): boolean {
  return date !== undefined && limit !== undefined && Date.parse(date) <= Date.parse(limit)
}
