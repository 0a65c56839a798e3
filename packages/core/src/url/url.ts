// Tuned: the URL parser is most of an entry's cost, so usual URLs go around it. url-plain.ts defines the result.
import type { Location, Site } from './site.ts'
import { MAX_URL_TEXT, resolvePlainly } from './url-plain.ts'

// No segment is empty or starts with a dot, so there is nothing to resolve.
const segments = (characters: string): string => `(?:/[${characters}-][${characters}.-]*)*/?`
const SAFE = String.raw`\w~!$&()*+,;=:@`
const QUERY = `(?:\\?[${SAFE}./?-]+)?`
const FINISHED = new RegExp(`^(?=/)${segments(SAFE)}${QUERY}$`)
// Leaves out the characters that trim() removes, and the halves of surrogate pairs.
const LETTERS = String.raw`\u00a1-\u167f\u1681-\u1fff\u3001-\ud7ff`
const WITH_LETTERS = new RegExp(`^(?=/)${segments(SAFE + LETTERS)}${QUERY}$`)
const WITH_ESCAPES = new RegExp(`^(?=/)${segments(`${SAFE}%`)}${QUERY}$`)
const ESCAPE_TO_RESPELL = /%(?!20|[89A-F][\dA-F])/
// Labels that start with a letter can't be a number, and without "--" they can't be punycode.
const ORIGIN = String.raw`^https?://[a-z][a-z\d]*(?:-[a-z\d]+)*(?:\.[a-z][a-z\d]*(?:-[a-z\d]+)*)*(?=/)`
const PLAIN_ORIGIN = new RegExp(ORIGIN)
const FINISHED_URL = new RegExp(`${ORIGIN}${segments(SAFE)}${QUERY}$`)
const SLASH = 47

function finishPath(path: string): string | undefined {
  if (FINISHED.test(path)) return path
  if (WITH_LETTERS.test(path)) return encodeURI(path)
  return WITH_ESCAPES.test(path) && !ESCAPE_TO_RESPELL.test(path) ? path : undefined
}

export function resolveUrl(value: string, site: Pick<Site, 'origin' | 'basePath'>): Location | undefined {
  if (value.length > MAX_URL_TEXT) return undefined
  if (value.charCodeAt(0) === SLASH) {
    const path = finishPath(value)
    if (path !== undefined) return { origin: site.origin, path: site.basePath + path }
  } else {
    const isOurs = value.charCodeAt(site.origin.length) === SLASH && value.startsWith(site.origin)
    const origin = isOurs ? site.origin : PLAIN_ORIGIN.exec(value)?.[0]
    const path = origin === undefined ? undefined : finishPath(value.slice(origin.length))
    if (path !== undefined) return { origin: origin!, path }
  }
  return resolvePlainly(value, site)
}

/** The same as one absolute URL. */
export function resolveLink(value: string, site: Pick<Site, 'origin' | 'basePath'>): string | undefined {
  if (value.length <= MAX_URL_TEXT && FINISHED_URL.test(value)) return value
  const location = resolveUrl(value, site)
  return location && location.origin + location.path
}
