import type { ReadContext } from '@sitemill/core'
import { addArchives, type Archive } from './archives.ts'
import { SAMPLE_SIZE } from './blanket-marks.ts'
import type { Catalogue } from './choose-types.ts'
import type { Client, Query } from './client.ts'
import type { RestType } from './discover.ts'
import { fieldsFor } from './fields.ts'
import type { Row } from './item.ts'
import type { Wanted } from './keys.ts'
import type { Listing, ReadRows, Survey } from './listing.ts'
import type { WordPressOptions } from './options.ts'
import type { Notes } from './notes.ts'
import { listTypes } from './read-types.ts'
import { guessArchive } from './rest-archive.ts'
import { readImages, readPage, type RestRow } from './rest-pages.ts'
import { createSeoReader, SEO_FIELDS } from './rest-seo.ts'
import { atPageBreak, walk, type Window } from './walk.ts'
import { findCustomerPages, SHOP_TAXONOMIES } from './woocommerce.ts'

/** How one type's list is read. */
interface List {
  fields: string[]
  filter: Query
  /** Hierarchical taxonomies ignore `offset`. */
  isNumbered: boolean
  whyOmitted: (item: RestRow) => Row['omitted']
}

export interface RestSurvey extends Survey {
  pages: RestType | null
  chosen: Catalogue<RestType>
}

/** Lists every published post and every term in use through the REST API, type after type. */
export function openRest(
  client: Client,
  { home, languages, plugins, pages, chosen }: RestSurvey,
  options: WordPressOptions,
  { site, warn }: ReadContext,
  notes: Notes,
): Listing {
  const { images = false, archives = false, respectNoindex = true } = options
  const seo = respectNoindex ? createSeoReader(plugins, notes) : undefined
  const sharedFields = ['id', 'link', 'slug', 'lang', 'translations', ...(seo ? SEO_FIELDS : [])]

  async function* readList(
    context: ReadContext,
    { name, route }: RestType,
    list: List,
    ids?: readonly number[],
  ): AsyncGenerator<Row[]> {
    const _fields = [...new Set([...sharedFields, ...list.fields, ...fieldsFor(name, options)])].join()
    const query = { _fields, ...list.filter, ...(ids && { include: ids.join() }) }
    const read = ({ offset, size }: Window) =>
      readPage(client, route, {
        ...query,
        per_page: size,
        ...(list.isNumbered ? { page: offset / size + 1 } : { offset }),
      })
    const judge = seo?.judgeOf(
      async (include) => (await readPage(client, route, { ...query, include })).items[0],
    )

    for await (const items of walk(context, name, read, list.isNumbered ? atPageBreak : undefined)) {
      const verdicts = await judge?.(items)
      const imageUrls = images ? await readImages(client, items) : undefined
      notes.seen.lang ||= items.some((item) => 'lang' in item)
      yield items.map((item, index) => ({
        ...item,
        ...verdicts?.[index],
        type: name,
        image: imageUrls?.get(item.featured_media),
        omitted: list.whyOmitted(item) ?? verdicts?.[index]?.omitted,
      }))
    }
  }

  async function listOfPosts({ name, route }: RestType): Promise<List> {
    const find = async (filter: Query): Promise<number[]> =>
      (await readPage(client, route, { _fields: 'id,link', ...filter })).items.map(({ id }) => id)
    const hasCustomerPages = name === 'page' && respectNoindex && plugins.includes('WooCommerce')
    const customerPages = hasCustomerPages ? await findCustomerPages(find, warn) : []
    return {
      fields: [
        'modified_gmt',
        'content.protected',
        ...(images ? ['featured_media'] : []),
        ...(archives ? ['parent'] : []),
      ],
      filter: {},
      isNumbered: false,
      whyOmitted({ id, content }) {
        if (content?.protected === true) return 'protected'
        return customerPages.includes(id) ? 'noindex' : undefined
      },
    }
  }

  /** `hide_empty` keeps a term whose posts are all in the terms below it, so `count` is read too. */
  const listOfTerms = ({ name, isHierarchical }: RestType): List => ({
    fields: ['count'],
    filter: { hide_empty: 'true' },
    isNumbered: isHierarchical,
    whyOmitted: ({ count }) =>
      count === 0 && !archives && !SHOP_TAXONOMIES.includes(name) ? 'empty' : undefined,
  })

  const archiveOf = (type: RestType): Archive => ({
    type: type.name,
    locate(post, start) {
      const link = guessArchive(type, post, start)
      if (link === undefined) {
        warn(
          `The REST API does not tell where the archive of "${type.name}" is. Install the sitemill plugin, or add its path as another source.`,
        )
      }
      return link
    },
    async readSome() {
      const { items } = await readPage(client, type.route, { _fields: 'id,link,slug', parent: 0 })
      return items.map((item) => ({ ...item, type: type.name }))
    },
  })

  async function* readPosts(
    context: ReadContext,
    type: RestType,
    ids?: readonly number[],
  ): AsyncGenerator<Row[]> {
    const posts = readList(context, type, await listOfPosts(type), ids)
    const places = { site, home, languages }
    yield* archives && type.archive !== false
      ? addArchives(posts, archiveOf(type), { places, notes, ids })
      : posts
  }

  const readTerms = (context: ReadContext, type: RestType, ids?: readonly number[]): AsyncIterable<Row[]> =>
    readList(context, type, listOfTerms(type), ids)

  /** A sample starts at the oldest posts, which a site may have marked noindex in bulk. */
  const newestOf = (type: RestType): ReadRows =>
    async function* (context) {
      const { items, total = Infinity } = await readPage(client, type.route, {
        _fields: 'id,link',
        order: 'desc',
      })
      const ids = items.map(({ id }) => id)
      if (total > SAMPLE_SIZE && ids.length > 0) yield* readPosts(context, type, ids)
    }

  const listing = listTypes({ chosen, pages, languages }, options, { readPosts, readTerms })

  async function* read(context: ReadContext, wanted?: Wanted): AsyncGenerator<Row[]> {
    yield* listing.read(context, wanted)
    if (wanted !== undefined) return
    seo?.warnings().forEach((warning) => warn(warning))
    if (languages.length > 1 && !notes.seen.lang) {
      warn(
        "Polylang's free edition does not tell the REST API which items are translations, so they get no hreflang. Install the sitemill plugin.",
      )
    }
  }

  return { ...listing, read, samples: [...listing.samples, ...chosen.types.map(newestOf)] }
}
