import { isUnsetError } from '../options/check-options.ts'
import { defineSource, type Source } from './define-source.ts'

/**
 * Makes a source that fails when it is read, not now, if a required address or credential is given but unset.
 * So an app still builds on a machine without its secrets. Any other error of `make` is thrown at once.
 *
 * @example
 * export const ghost = (options: GhostOptions): Source => deferUnset(() => createSource(checkOptions('ghost()', options, rules)))
 */
export function deferUnset(make: () => Source): Source {
  try {
    return make()
  } catch (error) {
    if (!isUnsetError(error)) throw error
    return defineSource(() => {
      throw error
    })
  }
}
