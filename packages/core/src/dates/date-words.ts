// A W3C date in two 32-bit words, so that a million dates take 8 MB and each keeps its spelling. It is stored.

/** `time` is seconds since 1970, or 0 for no date. `form` is the sum of the parts below. */
export type DateWords = readonly [time: number, form: number]

const NO_DATE: DateWords = [0, 0]
/** Bits 0 to 9: the milliseconds plus 1, or 0 if none are written. */
const FRACTION_MASK = 0x3ff
/** Bits 10 to 20: the zone's minutes plus 1,024, or 0 for "Z". */
const ZONE_SHIFT = 10
const ZONE_MASK = 0x7ff
const ZONE_BIAS = 1024
const DAY_ALONE = 1 << 21

const ZONE = /([+-])(\d\d):(\d\d)$/

/** Takes a date that `parseDate` gave. One before 1970 or after 2105 is as good as none. */
export function toWords(date: string | undefined): DateWords {
  const ms = date === undefined ? 0 : Date.parse(date)
  const time = Math.floor(ms / 1000)
  if (date === undefined || !(time > 0 && time < 2 ** 32)) return NO_DATE
  if (!date.includes('T')) return [time, DAY_ALONE]
  const [, sign, hours, minutes] = ZONE.exec(date) ?? []
  const zone = sign ? ZONE_BIAS + Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0
  return [time, (date.includes('.') ? (ms % 1000) + 1 : 0) + (zone << ZONE_SHIFT)]
}

export function fromWords([time, form]: DateWords): string | undefined {
  if (time === 0) return undefined
  const fraction = form & FRACTION_MASK
  const zone = (form >>> ZONE_SHIFT) & ZONE_MASK
  const minutes = zone === 0 ? 0 : zone - ZONE_BIAS
  const local = new Date((time + minutes * 60) * 1000 + Math.max(fraction - 1, 0)).toISOString()
  if (form & DAY_ALONE) return local.slice(0, 10)
  return local.slice(0, fraction === 0 ? 19 : 23) + (zone === 0 ? 'Z' : spellOffset(minutes))
}

function spellOffset(minutes: number): string {
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)
}
