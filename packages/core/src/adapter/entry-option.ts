import type { Entry } from '../entry.ts'
import { missingEntryError } from '../source/missing-entry.ts'

/** The last word on each item: the entry to list, or `null` to leave it out. */
export type EntryOption<Item> = (item: Item, entry: Entry) => Entry | null

/** A source's `omit`, which is told of each item that one of the user's options leaves out. */
export type OmitByOption = (reason: 'option', url?: string) => void

/**
 * Runs the user's `entry` option, if there is one. A forgotten `return` is an error, not a lost URL.
 * The entry's `key` stays, whatever the option returns, and so do its `contentHash` and `translation` unless the option sets them.
 *
 * @example
 * yield posts.flatMap((post) => applyEntryOption(options.entry, post, { url: post.path }, omit) ?? [])
 */
export function applyEntryOption<Item>(
  option: EntryOption<Item> | undefined,
  item: Item,
  entry: Entry,
  omit?: OmitByOption,
): Entry | null {
  if (option === undefined) return entry
  const result: unknown = option(item, entry)
  if (result === undefined || result instanceof Promise) throw missingEntryError(result, entry.url)
  if (result === null) {
    omit?.('option', entry.url || undefined)
    return null
  }
  let final = typeof result === 'string' ? { url: result } : (result as Entry)
  if (entry.contentHash !== undefined) final = { contentHash: entry.contentHash, ...final }
  if (entry.translation !== undefined) final = { translation: entry.translation, ...final }
  return entry.key === undefined || final.key === entry.key ? final : { ...final, key: entry.key }
}
