import pg from 'pg'
import type { PostgresClient } from './options.ts'

type Parser = (text: string) => unknown
interface TypeParsers {
  getTypeParser(type: number, format: 'text'): Parser
}

const { DATE, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins
const TIMESTAMP_SHAPE = /^\d{4}-\d\d-\d\d [\d:.]+(?:[+-]\d\d(?::\d\d)?)?$/
const ZONE = /[+-]\d\d(?::\d\d)?$/

/** No zone means UTC. What is no ordinary moment, such as `infinity` or a year BC, stays text. */
function parseTimestamp(text: string): Date | string {
  if (!TIMESTAMP_SHAPE.test(text)) return text
  const iso = text.replace(' ', 'T')
  if (!ZONE.test(text)) return new Date(`${iso}Z`)
  const hasZoneMinutes = text.at(-3) === ':'
  return new Date(hasZoneMinutes ? iso : `${iso}:00`)
}

const DATE_PARSERS = new Map<number, Parser>([
  [DATE, (text) => text],
  [TIMESTAMP, parseTimestamp],
  [TIMESTAMPTZ, parseTimestamp],
])

/** The client's own parsers, but for dates, which `pg` would read in the machine's zone. */
export function typeParsers(client: PostgresClient): TypeParsers {
  const usual = ('getTypeParser' in client ? client : pg.types) as TypeParsers
  return { getTypeParser: (type, format) => DATE_PARSERS.get(type) ?? usual.getTypeParser(type, format) }
}

/** `pg` gives a bigint or a numeric as text, which would not be read as a time since the epoch. */
export function isWideNumber(type: number): boolean {
  const wide: number[] = [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]
  return wide.includes(type)
}
