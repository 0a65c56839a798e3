/** Hides the secrets of the URLs in a text. */
export type Mask = (text: string) => string

const USER_AND_PASSWORD = /(?<=:\/\/)[^\s/?#]+@/g
/** Also within another URL's query, where a redirect to a login page puts it. */
const NAMED_AS_SECRET =
  /(?<=[?&]|%3F|%26)((?:[\w-]{0,40}(?:token|secret|bypass|password|signature|api[_-]?key)|key|sig|auth)(?:=|%3D))[^\s&#"']*[^\s&#"'.,)]/gi
/** The parameters by which servers choose a sitemap file. Any other in a target may be a token. */
const CHOOSES_A_FILE =
  /^(?:file|sitemap[\w-]*|page|paged|p|type|lang|locale|from|to|feed|format|id|index|option|view|route)=/i

/** Hides what is a secret in any URL: a password, and a parameter with a name such as `token`. */
export const maskSecrets: Mask = (text) =>
  text.replace(USER_AND_PASSWORD, '***@').replace(NAMED_AS_SECRET, '$1***')

/** Also hides the parameters of these spellings of a target, whatever their names. */
export function maskFor(...spellings: string[]): Mask {
  const pairs = spellings
    .flatMap((target) => /\?([^#]*)/s.exec(target)?.[1]!.split('&') ?? [])
    .filter((pair) => !/^(?:[^=]*=)?$/.test(pair) && !CHOOSES_A_FILE.test(pair))
    .flatMap((pair) => [pair, encodeURIComponent(pair.toWellFormed())])
  if (pairs.length === 0) return maskSecrets
  const escaped = pairs.map((pair) => pair.replace(/\W/g, '\\$&'))
  const secret = new RegExp(`(?<=[?&]|%3F|%26)(?:${escaped.join('|')})(?![\\w-]|%(?!26))`, 'g')
  return (text) => maskSecrets(text.replace(secret, (pair) => `${/^.*?(?:=|%3D)/.exec(pair)?.[0] ?? ''}***`))
}
