import type { Entry, ReadContext } from '@sitemill/core'
import { applyEntryOption, placeTranslations, type Translation } from '@sitemill/core/adapter'
import type { SanityDocument, Settings } from './options.ts'
import type { Listed } from './to-entry.ts'

/** The documents that are translations of one another. */
interface Group {
  id: string
  size: number
  found: (Listed & Translation<SanityDocument>)[]
}

/** A row of the query for sets of translations. */
export interface SetRow {
  _id: string
  ids: (string | null)[] | null
}

async function readGroups(sets: AsyncIterable<readonly SetRow[]>): Promise<Map<string, Group>> {
  const groups = new Map<string, Group>()
  for await (const rows of sets) {
    for (const { _id, ids } of rows) {
      const members = [...new Set(ids)].filter((id): id is string => id !== null && !groups.has(id))
      const group: Group = { id: _id, size: members.length, found: [] }
      for (const id of members) groups.set(id, group)
    }
  }
  return groups
}

/**
 * Finishes entries, and links those of translated documents. A document waits for the rest of its group, so that
 * no alternate points at one that is unpublished or left out. A dataset without languages costs no request.
 */
export async function* withTranslations(
  dataset: {
    readDocuments: (context: ReadContext) => AsyncIterable<readonly Listed[]>
    sets: AsyncIterable<readonly SetRow[]>
  },
  context: ReadContext,
  { languageField, defaultLanguage, entry: entryOption }: Settings,
): AsyncGenerator<Entry[]> {
  const { omit, checkpoint } = context
  let groups: Map<string, Group> | undefined
  const waiting = new Set<Group>()

  function finishGroup(group: Group): Entry[] {
    waiting.delete(group)
    return placeTranslations(
      entryOption,
      group.found.splice(0),
      { of: `sanity ${group.id}`, defaultLanguage },
      context,
    )
  }

  function languageOf({ item }: Listed): string | undefined {
    const language = languageField && item[languageField]
    return typeof language === 'string' && language !== '' ? language : undefined
  }

  const pages = dataset.readDocuments({
    ...context,
    // A walk that resumed would not know of the documents that wait.
    checkpoint: (cursor) => (waiting.size === 0 ? checkpoint?.(cursor) : undefined),
  })
  for await (const page of pages) {
    if (groups === undefined && page.some(languageOf)) groups = await readGroups(dataset.sets)
    yield page.flatMap((listed) => {
      const language = languageOf(listed)
      const group = groups?.get(listed.item._id)
      if (language === undefined) return applyEntryOption(entryOption, listed.item, listed.entry, omit) ?? []
      if (group === undefined)
        return placeTranslations(entryOption, [{ ...listed, language }], { of: undefined }, context)
      waiting.add(group)
      return group.found.push({ ...listed, language }) === group.size ? finishGroup(group) : []
    })
  }
  yield [...waiting].flatMap(finishGroup)
}
