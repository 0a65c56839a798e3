import { pickFields, toRow } from './collection.ts'
import { canonicalOf, describeLanguages, hasSeoPlugin } from './other-plugins.ts'
import {
  archivePathOf,
  homeOf,
  isInUse,
  published,
  type Content,
  type ContentType,
  type Site,
} from './site.ts'

/** What the sitemill plugin adds to the API's index. */
export function describePlugin(site: Site): object {
  const names = (kind: ContentType['kind']): object[] =>
    site.types
      .filter((type) => type.kind === kind && !type.isInternal)
      .map(({ name }) => ({ name, isDefault: true }))
  return {
    format: 1,
    revision: 2,
    types: names('post'),
    taxonomies: names('term'),
    languages: describeLanguages(site),
  }
}

/** The plugin's stream: an opening record, a record per URL and a closing record. */
export function answerPlugin(site: Site, query: URLSearchParams): Response {
  const list = (name: string): string[] => query.get(name)?.split(',').filter(Boolean) ?? []
  const wants = (wish: string): boolean => list('with').includes(wish)
  const ids = query.has('ids') ? list('ids').map(Number) : undefined
  const fields = new URLSearchParams({
    _fields: `id,link,slug,modified_gmt${wants('details') ? ',parent,date' : ''}`,
  })

  function verdictOn(item: Content): { omitted?: string; canonical?: string | undefined } {
    if (item.password) return { omitted: 'protected' }
    if (wants('noindex')) return {}
    if (item.role || (item.noindex && hasSeoPlugin(site))) return { omitted: 'noindex' }
    return hasSeoPlugin(site) ? { canonical: canonicalOf(site, item) } : {}
  }

  function recordsOf(type: ContentType): { id: number; type: string; link?: string; omitted?: string }[] {
    const listsParents = wants('archives') || type.name.startsWith('product_')
    const items = published(site, type.name).filter(
      (item) => !item.isHidden && (listsParents ? isInUse(site, item) : item.count > 0),
    )
    const archive = wants('archives') && type.name !== 'product' && archivePathOf(site, type)
    const languages = [...new Set(items.map(({ lang }) => lang))]
    return [
      ...items.map((item) => ({
        id: item.id,
        ...(pickFields(toRow(site, type, item), fields) as object),
        type: type.name,
        image: wants('images') ? item.image : undefined,
        lang: item.lang,
        translations: item.translations,
        ...verdictOn(item),
      })),
      ...(archive
        ? languages.map((lang) => ({ id: 0, type: type.name, lang, link: homeOf(site, lang) + archive }))
        : []),
    ]
  }

  const records = [...list('types'), ...list('taxonomies')]
    .flatMap((name, index) =>
      recordsOf(site.types.find((known) => known.name === name)!).filter(
        ({ id }) => index > 0 || id === 0 || id > Number(query.get('after')),
      ),
    )
    .filter(({ id, omitted }) => (ids?.includes(id) ?? true) && (!omitted || wants('omitted')))
  const lines = [{ sitemill: 1 }, ...records, { end: records.length }].map((record) => JSON.stringify(record))
  return new Response(`\n${lines.join('\n')}\n`, { headers: { 'content-type': 'application/x-ndjson' } })
}
