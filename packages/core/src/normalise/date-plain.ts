const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
// The zone names of RFC 2822. Others, such as IST, stand for several zones.
const ZONES: Record<string, string> = {
  Z: 'Z',
  UT: 'Z',
  UTC: 'Z',
  GMT: 'Z',
  EDT: '-04:00',
  EST: '-05:00',
  CDT: '-05:00',
  CST: '-06:00',
  MDT: '-06:00',
  MST: '-07:00',
  PDT: '-07:00',
  PST: '-08:00',
}

const DAY_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.](?<year>\d{4})/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
]
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i
const TIME =
  /^(?:T|,? (?:at )?)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? ?(?<half>[ap]m)? ?(?<zone>[a-z]{1,3})?(?:(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?)?(?: \([^)]*\)| UTC)?$/i

// Smaller numbers are years or counts, not times; from the second on, they are milliseconds.
const MIN_EPOCH_SECONDS = 1e8
const MIN_EPOCH_MILLISECONDS = 1e11
/** No date is longer, however it is padded. */
const MAX_TEXT = 1000

const pad = (value: number | string): string => String(value).padStart(2, '0')

/** The W3C form of a date, or `undefined` if it is ambiguous, impossible or zero. The machine's zone plays no part. */
export function parseDatePlainly(value: unknown): string | undefined {
  const date = spell(value)
  if (date === undefined || !/^[1-9]\d{3}-/.test(date)) return undefined
  return Date.parse(date) === 0 ? undefined : date
}

function spell(value: unknown): string | undefined {
  if (typeof value === 'bigint') return spell(Number(value))
  if (typeof value === 'number') {
    if (value < MIN_EPOCH_SECONDS) return undefined
    return spell(new Date(value < MIN_EPOCH_MILLISECONDS ? Math.round(value * 1000) : value))
  }
  if (isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value.toISOString()
  if (typeof value !== 'string' || value.length > MAX_TEXT) return undefined
  const text = value.trim().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  if (/^(?:\d{9,10}|\d{12,13})(?:\.\d+)?$/.test(text)) return spell(Number(text))
  const match = DAY_FORMS.map((form) => form.exec(text)).find(Boolean)
  if (!match) return undefined
  const day = spellDay(match.groups!)
  const time = match[0] === text ? '' : spellTime(text.slice(match[0].length))
  return day === undefined || time === undefined ? undefined : day + time
}

/** A sandbox, such as Jest's or an edge runtime's, has a `Date` class of its own. */
function isDate(value: unknown): value is Date {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]'
}

function spellDay(parts: Record<string, string | undefined>): string | undefined {
  let { month = '', day = '' } = parts
  const { year, first, second } = parts
  if (first !== undefined && second !== undefined) {
    if (Number(first) <= 12 && Number(second) <= 12 && Number(first) !== Number(second)) return undefined
    ;[day, month] = Number(first) > 12 ? [first, second] : [second, first]
  }
  const number = /^\d/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1
  const exists = new Date(Date.UTC(Number(year), number - 1, Number(day))).getUTCMonth() === number - 1
  return exists ? `${year}-${pad(number)}-${pad(day)}` : undefined
}

function spellTime(text: string): string | undefined {
  const parts = TIME.exec(text)?.groups
  if (parts === undefined) return undefined
  const { minute, second = '00', fraction, half } = parts
  let hour = Number(parts.hour)
  if (half !== undefined) hour = hour > 12 ? Infinity : (hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0)
  const zone = spellZone(parts)
  if (hour > 23 || Number(minute) > 59 || Number(second) > 59 || zone === undefined) return undefined
  return `T${pad(hour)}:${minute}:${second}${fraction === undefined ? '' : `.${fraction.slice(0, 9)}`}${zone}`
}

function spellZone({
  zone = 'Z',
  sign,
  hours = '',
  minutes = '00',
}: Record<string, string | undefined>): string | undefined {
  const named = ZONES[zone.toUpperCase()]
  if (sign === undefined) return named
  const isReal = Number(minutes) < 60 && Number(hours) * 60 + Number(minutes) <= 14 * 60
  return named === 'Z' && isReal ? `${sign}${pad(hours)}:${minutes}` : undefined
}
