import { SitemillError, type ReadContext } from '@sitemill/core'
import { readParts } from '@sitemill/core/adapter'
import { findPages, type Catalogue, type ContentType } from './choose-types.ts'
import type { Row } from './item.ts'
import { narrow, type Wanted } from './keys.ts'
import type { Listing, ReadRows, Survey } from './listing.ts'
import type { SharedOptions } from './options.ts'

type ReadType<Type> = (context: ReadContext, type: Type, ids?: readonly number[]) => AsyncIterable<Row[]>

/** How an API that has a list for each type reads one. */
interface Readers<Type> {
  readPosts: ReadType<Type>
  readTerms: ReadType<Type>
}

/** Reads the chosen types one after another, since a WordPress often has only a few PHP workers. */
export function listTypes<Type extends ContentType>(
  { chosen, pages, languages }: Pick<Survey, 'languages'> & { chosen: Catalogue<Type>; pages: Type | null },
  { archives }: SharedOptions,
  readers: Readers<Type>,
): Required<Listing> {
  return {
    read: (context, wanted) =>
      readParts(context, toParts(narrow(chosen, wanted), readers, wanted), { inTurn: true }),
    samples: toSamples(chosen, pages, readers),
    // Only all of a type's posts tell which languages have its archive.
    canLookUp: !archives || languages.length < 2,
  }
}

/** The chosen lists, and the site's pages, which are hardly ever all marked unless the whole backend is. */
function toSamples<Type extends ContentType>(
  chosen: Catalogue<Type>,
  pages: Type | null,
  readers: Readers<Type>,
): ReadRows[] {
  const samples = toParts(chosen, readers).map(([, read]) => read)
  if (pages === null || findPages(chosen) !== null) return samples
  return [...samples, (context) => unlessClosed(readers.readPosts(context, pages))]
}

/** A list that was not asked for may be closed, and then shows nothing. */
async function* unlessClosed(pages: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  try {
    yield* pages
  } catch (error) {
    if (!(error instanceof SitemillError)) throw error
  }
}

function toParts<Type extends ContentType>(
  { types, taxonomies }: Catalogue<Type>,
  { readPosts, readTerms }: Readers<Type>,
  wanted?: Wanted,
): [string, ReadRows][] {
  const toPart = (kind: string, type: Type, read: ReadType<Type>): [string, ReadRows] => [
    `${kind} ${type.name}`,
    (context) => read(context, type, wanted?.get(type.name)),
  ]
  return [
    ...types.map((type) => toPart('posts', type, readPosts)),
    ...taxonomies.map((type) => toPart('terms', type, readTerms)),
  ]
}
