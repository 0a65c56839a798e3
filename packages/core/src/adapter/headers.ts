import { optionError, unsetError } from '../options/check-options.ts'

/** Any other header may hold a credential, whatever its name. */
const PLAIN = /^(?:accept(?:-.*)?|cache-control|content-type|host|origin|referer|user-agent)$/

export function toHeaders(service: string, headers: Readonly<Record<string, string>> = {}): Headers {
  const checked = new Headers()
  for (const [name, value] of Object.entries(headers)) {
    const problem = `the header ${JSON.stringify(name)} needs a plain name, and a value that is one line of text.`
    if (value === undefined)
      throw unsetError(
        service,
        `the header ${JSON.stringify(name)} has no value. If it comes from the environment, is the variable set?`,
      )
    if (typeof value !== 'string') throw optionError(service, problem)
    try {
      // White space around a token is dropped, also where a scheme such as `Bearer` stands before it.
      checked.set(name, value.trim().replace(/^(\w+) \s+(?=\S+$)/, '$1 '))
    } catch {
      // The platform's own error is left out because it quotes the value.
      throw optionError(service, problem)
    }
  }
  return checked
}

/** Each value that a server might echo, whole and without a scheme such as `Bearer`. */
export function findSecrets(headers: Headers): string[] {
  const values = [...headers].filter(([name]) => !PLAIN.test(name)).map(([, value]) => value)
  const spellings = values.flatMap((value) => [value, value.replace(/^\S+ +/, '')])
  return [...new Set(spellings)].filter((value) => value !== 'true' && value !== 'false')
}
