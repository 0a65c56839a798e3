import type { ReadContext } from '@sitemill/core'
import { isRecord, walkPages } from '@sitemill/core/adapter'
import { wrongShape, type Ask } from './client.ts'
import { PAGE_SIZE } from './query.ts'

/** Pages by id, which unlike an offset stays fast, and loses nothing when documents come and go meanwhile. */
export function walk<Row extends { _id: string }>(
  ask: Ask,
  query: string,
  params: { documentType: string; sitemillIds: readonly string[] | undefined },
  context: Pick<ReadContext, 'signal' | 'warn' | 'resumeFrom' | 'checkpoint'>,
): AsyncGenerator<readonly Row[]> {
  const isRow = (row: unknown): row is Row => isRecord(row) && typeof row._id === 'string'
  return walkPages(context, {
    service: 'Sanity',
    start: '',
    async page(lastId: string) {
      const rows = await ask(query, { ...params, lastId }, context.signal)
      if (!Array.isArray(rows) || !rows.every(isRow)) throw wrongShape()
      return { items: rows, next: rows.length < PAGE_SIZE ? undefined : rows.at(-1)!._id }
    },
  })
}
