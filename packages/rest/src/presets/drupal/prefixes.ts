import { ACCEPT_JSON, type Client } from '../../client.ts'
import { withQuery } from '../preset.ts'

/** "Not specified" and "not applicable", whose content every language shows. */
const NEUTRAL = new Set(['und', 'zxx'])
const LANGUAGE_CODE = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i

/** What stands before an alias in a language: `''`, `'/fr'`, or `undefined` if Drupal does not tell. */
type FindPrefix = (language: unknown, listedIn: string | null) => Promise<string | undefined>

/**
 * Drupal sends content that lacks the list's language in its own, with an alias that only works under that language's
 * prefix. The prefixes are settings that JSON:API does not show, so Drupal is asked whether it answers under the usual one.
 */
export function createPrefixFinder(
  { http }: Client,
  address: { home: string; route: string },
  signal: AbortSignal,
): FindPrefix {
  const asked = new Map<string, boolean>()
  /** Stands for the list's language where a proxy has dropped the header that names it. */
  let firstUnprefixed: string | undefined

  async function hasOwnPrefix(language: string): Promise<boolean> {
    if (!asked.has(language)) {
      const url = withQuery(`${address.home}/${language}/${address.route}`, { 'page[limit]': '1' })
      const call = { signal, headers: ACCEPT_JSON, accept: [403, 404] }
      const answers = await http.request(url, call, ({ status, headers }) => {
        const isJson = status === 200 && Boolean(headers.get('content-type')?.includes('json'))
        return isJson && (headers.get('content-language') ?? language) === language
      })
      asked.set(language, answers)
    }
    return asked.get(language)!
  }

  return async (language, listedIn) => {
    if (typeof language !== 'string' || language === listedIn || NEUTRAL.has(language)) return ''
    if (LANGUAGE_CODE.test(language) && (await hasOwnPrefix(language))) return `/${language}`
    return listedIn === null && (firstUnprefixed ??= language) === language ? '' : undefined
  }
}
