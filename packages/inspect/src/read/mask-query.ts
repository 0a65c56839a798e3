import { locate } from './locate.ts'

/** Hides what a target's query may hold of secrets, in any text. */
export type Mask = (text: string) => string

/** The parameters by which servers choose a sitemap file. Any other may be a token. */
const CHOOSES_A_FILE =
  /^(?:file|sitemap[\w-]*|page|paged|p|type|lang|locale|from|to|feed|format|id|index|option|view|route)=/i

export function maskFor(target: string): Mask {
  const pairs = (/\?([^#]*)/s.exec(target)?.[1] ?? '')
    .split('&')
    .filter((pair) => !/^(?:[^=]*=)?$/.test(pair) && !CHOOSES_A_FILE.test(pair))
  if (pairs.length === 0) return (text) => text
  const spellings = pairs.flatMap((pair) => [pair, respell(pair)])
  const escaped = spellings.map((pair) => pair.replace(/\W/g, '\\$&'))
  const secret = new RegExp(`(?<=[?&])(?:${escaped.join('|')})(?![\\w%-])`, 'g')
  return (text) => text.replace(secret, (pair) => `${/^[^=]*=/.exec(pair)?.[0] ?? ''}***`)
}

function respell(pair: string): string {
  return locate(`https://site.invalid/?${pair}`)?.path.slice('/?'.length) ?? pair
}
