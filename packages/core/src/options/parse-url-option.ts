import { describeValue } from '../errors/describe.ts'
import { optionError, unsetError } from './check-options.ts'

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:\/\//i
/** What a template such as `${process.env.API}/posts` gives without its variable. */
const UNSET = /^(?:https?:\/\/)?(?:undefined|null)\b/

/** Reads an http(s) URL as people paste it: a bare host means https. */
export function parseUrlOption(caller: string, name: string, value: string): URL {
  const text = value.trim()
  const url = /^\/(?!\/)/.test(text) ? null : URL.parse(HAS_SCHEME.test(text) ? text : `https://${text}`)
  // An unset variable in a template gives "https://undefined", and a mistyped scheme "https://https//…".
  if (url === null || !/^https?:$/.test(url.protocol) || /^(?:undefined|null|https?)$/.test(url.hostname)) {
    const shown = describeValue(text.replace(/\?.*/s, ''))
    const toError = UNSET.test(text) ? unsetError : optionError
    throw toError(caller, `"${name}" must be a web address such as 'https://example.com', not ${shown}.`)
  }
  if (url.username !== '' || url.password !== '') {
    throw optionError(caller, `"${name}" must not hold a user name or password. Take them out of the URL.`)
  }
  return url
}
