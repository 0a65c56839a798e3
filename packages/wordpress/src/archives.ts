import { ARCHIVE, type Row } from './item.ts'
import { createPlacer, findStart, type Places } from './permalink.ts'
import type { Notes } from './notes.ts'

/** The archives of these are pages, and are listed as such. */
const ARCHIVED_ON_A_PAGE = ['post', 'page', 'product']

/** What an API knows of one post type's archive. */
export interface Archive {
  type: string
  /** Its address, given a top-level post's and where the links of that post's language start. */
  locate: (post: URL, start: URL) => URL | undefined
  /** A few of the type's posts. */
  readSome: () => Promise<readonly Row[]>
}

/**
 * Gives a type's posts, and then its archive in each language that has a post. No API names those archives, so their
 * addresses are worked out from the posts' links. A read of some `ids` gets the archives only if it asks for them.
 */
export async function* addArchives(
  pages: AsyncIterable<Row[]>,
  { type, locate, readSome }: Archive,
  { places, notes, ids }: { places: Places; notes: Notes; ids: readonly number[] | undefined },
): AsyncGenerator<Row[]> {
  const isAskedFor = ids?.includes(ARCHIVE) ?? true
  if (!isAskedFor || ARCHIVED_ON_A_PAGE.includes(type)) return yield* pages

  // The posts themselves bring the warning, if there is one.
  const placeOf = createPlacer(places, () => undefined)
  const firstByLanguage = (notes.firstPosts[type] ??= {})
  function note(rows: readonly Row[]): void {
    for (const row of rows) {
      const place = row.parent ? undefined : placeOf(row)
      if (place === undefined) continue
      const post = new URL(row.link, places.home)
      const language = [place.origin, findStart(post, places).pathname, post.searchParams.get('lang')].join()
      firstByLanguage[language] ??= { id: row.id, type, link: row.link, lang: row.lang }
    }
  }

  if (ids !== undefined) note(await readSome())
  for await (const rows of pages) {
    note(rows)
    yield rows
  }
  yield Object.values(firstByLanguage).flatMap(({ link, lang }) => {
    const post = new URL(link, places.home)
    const archive = locate(post, findStart(post, places))
    return archive === undefined ? [] : { id: ARCHIVE, type, lang, link: spellLike(post, archive) }
  })
}

/** The permalink settings decide on a closing slash, and whether the language is in the query. */
function spellLike(post: URL, archive: URL): string {
  const link = new URL(archive)
  const lang = post.searchParams.get('lang')
  if (lang !== null) link.searchParams.set('lang', lang)
  return link.search !== '' || post.pathname.endsWith('/') ? link.href : link.href.replace(/\/$/, '')
}
