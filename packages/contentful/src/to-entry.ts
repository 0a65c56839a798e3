import type { Entry, ReadContext } from '@sitemill/core'
import { placeTranslations, toVersion, type EntryOption, type Locale } from '@sitemill/core/adapter'
import type { ContentType } from './content-types.ts'
import { toTemplateValues } from './links.ts'
import type { ContentfulEntry } from './options.ts'

interface Settings {
  type: ContentType
  locales: readonly Locale[] | undefined
  entry: EntryOption<ContentfulEntry> | undefined
}

/** The URLs of one Contentful entry, given its version in each locale. */
export function toEntries(
  versions: readonly (ContentfulEntry | undefined)[],
  settings: Settings,
  context: ReadContext,
): Entry[] {
  const { skip, omit } = context
  const { type, locales } = settings
  const faults: string[] = []
  const listed = versions.flatMap((item, index) => {
    if (item === undefined) return []
    const locale = locales?.[index]
    const values = toTemplateValues(item)
    values.locale = locale?.code ?? item.sys.locale
    const path = type.toPath(item, {
      label: `${type.id} ${item.sys.id}`,
      skip: (message) => faults.push(message),
      omit,
      values,
    })
    if (path === null) return []
    return toVersion(locale, type.rule, item, {
      url: path,
      key: item.sys.id,
      lastModified: item.sys.updatedAt,
    })
  })
  // No slug in some locales means that the entry is not translated. No slug in any is a fault.
  if (listed.length === 0 && faults.length > 0) skip(faults[0]!)
  else faults.forEach(() => omit('unpublished'))
  const page = { of: `contentful ${listed[0]?.item.sys.id}`, defaultLanguage: locales?.[0]?.hreflang }
  return placeTranslations(settings.entry, listed, page, context)
}
