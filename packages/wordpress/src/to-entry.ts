import type { Entry, OmitReason, ReadContext } from '@sitemill/core'
import {
  applyEntryOption,
  compilePath,
  placeTranslations,
  templateFields,
  type Version,
} from '@sitemill/core/adapter'
import { ARCHIVE, realDate, templateValues, toItem, type Row, type WordPressItem } from './item.ts'
import { toKey } from './keys.ts'
import { createHreflangs } from './languages.ts'
import type { Survey } from './listing.ts'
import type { SharedOptions } from './options.ts'
import { createPlacer, isAnyOf, isFrontPage, itemPath, type Place } from './permalink.ts'
import type { Position } from './position.ts'
import { createRouter, pageIdOf } from './route-language.ts'
import { groupTranslations } from './translations.ts'

type ToEntries = (
  pages: AsyncIterable<Row[]> | Iterable<Row[]>,
  position: Position<Survey>,
  context: ReadContext,
) => AsyncGenerator<Entry[]>

/** A row that is on its way to the user's `entry`. */
interface Placed {
  row: Row
  place: Place | undefined
  /** Where the sitemap's `i18n` will list it. */
  located: string | undefined
}

/** Checks `paths`, and gives the step that turns any API's rows into entries. */
export function createToEntries(caller: string, options: SharedOptions): ToEntries {
  const builders = new Map(
    Object.entries(options.paths ?? {}).map(([type, rule]) => [
      type,
      compilePath(caller, `paths.${type}`, rule),
    ]),
  )

  return async function* (pages, { survey, notes }, context) {
    const { site, warn, skip, omit } = context
    const { home, languages } = survey
    const places = { site, home, languages }
    const placeOf = createPlacer(places, warn)
    const hreflangOf = createHreflangs(languages, warn)
    const routeOf = createRouter(places, options, context)
    const itemOf = (row: Row) => toItem(row, itemPath(row.link, places))

    function build(row: Row, onFault: ReadContext['skip']): string | null {
      const item = itemOf(row)
      const rule = options.paths![row.type]
      if (typeof rule === 'string' && !templateFields(rule).includes('path') && isFrontPage(row, places))
        return frontPagePath(rule, item)
      const details = { label: `${row.type} ${row.id}`, skip: onFault, omit, values: templateValues(item) }
      return builders.get(row.type)!(item, details)
    }

    /** The user's functions never see such an item, and a template that it cannot fill is no fault. */
    function leaveOut(row: Row, reason: OmitReason): void {
      const hasTemplate = row.id !== ARCHIVE && typeof options.paths?.[row.type] === 'string'
      const url = (hasTemplate ? build(row, () => undefined) : placeOf(row)?.path) ?? undefined
      omit(reason, url && (routeOf(row, url)?.located ?? url))
    }

    function toVersion(row: Row): Version<Placed> | void {
      if (row.omitted ?? row.isNoindex) return leaveOut(row, row.omitted ?? 'noindex')
      const hasRule = row.id !== ARCHIVE && builders.has(row.type)
      const place = hasRule ? undefined : placeOf(row)
      const url = hasRule ? build(row, skip) : place?.path
      if (url === undefined) return omit('redirect', row.link)
      if (url === null) return undefined
      const entry: Entry = { url, key: toKey(row.type, row.id) }
      if (realDate(row.modified_gmt)) entry.lastModified = `${row.modified_gmt}Z`
      if (row.image) entry.images = [row.image]
      const { language = '', path, isPlaced, located } = routeOf(row, url) ?? {}
      return { language, path, isPlaced, item: { row, place, located }, entry }
    }

    function finish({ row, place, located }: Placed, given: Entry): Entry | null {
      const entry = options.entry ? applyEntryOption(options.entry, itemOf(row), given, omit) : given
      if (entry === null) return null
      const url = withOwnDomain(entry.url, place, located)
      const { canonical = row.link } = row
      const addresses = [row.link, given.url, String(url), located ?? row.link]
      if (canonical !== row.link && !isAnyOf(canonical, addresses, places)) {
        omit('canonical', String(url))
        return null
      }
      return url === entry.url ? entry : { ...entry, url }
    }

    function link(rows: Row[]): Entry[] {
      const versions = rows.flatMap((row) => toVersion(row) ?? [])
      if (versions.length > 1) for (const one of versions) one.language ||= hreflangOf(one.item.row.lang!)
      // An item in no language is a path as any other, which `i18n` lists in each locale.
      if (!versions[0]?.language) return versions.flatMap(({ item, entry }) => finish(item, entry) ?? [])
      const of = pageIdOf(rows[0]!, places)
      // `finish` has counted what it leaves out.
      return placeTranslations(finish, versions, { of }, { ...context, omit() {} })
    }

    for await (const groups of groupTranslations(pages, notes)) yield groups.flatMap(link)
  }
}

/** A page of a language that has its own domain is listed there, unless the user's `entry` has changed its path. */
function withOwnDomain(url: string, place: Place | undefined, located: string | undefined): string {
  if (place?.origin === undefined || url !== place.path) return url
  return located?.startsWith(place.origin) ? located : place.origin + url
}

/** The front page has a slug too, but no site shows it there. Of a template, only the language applies to it. */
function frontPagePath(template: string, { path, lang }: WordPressItem): string {
  const root = lang && templateFields(template).includes('lang') ? `/${encodeURIComponent(lang)}/` : path
  return template.endsWith('/') ? root : root.replace(/(?<=.)\/$/, '')
}
