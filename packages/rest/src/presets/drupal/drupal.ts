import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import {
  compilePath,
  deferUnset,
  isRecord,
  optionError,
  readParts,
  templateFields,
  type Reply,
} from '@sitemill/core/adapter'
import { createClient, quote, type Client, type List } from '../../client.ts'
import { select, type Page } from '../../selector.ts'
import { withParam } from '../../paging/walk.ts'
import { fieldsRead, finishEntry, withQuery } from '../preset.ts'
import { CALLER, readOptions, type DrupalOptions, type DrupalResource, type Settings } from './options.ts'
import { createPrefixFinder } from './prefixes.ts'

const TYPE = /^(?:(node|taxonomy_term)(?:--|\/))?(\w+)$/
const KINDS = {
  node: { id: 'drupal_internal__nid', folder: '/node' },
  taxonomy_term: { id: 'drupal_internal__tid', folder: '/taxonomy/term' },
}
const ACCESS = 'Give anonymous users "View published content", or pass "headers" that log in.'

/**
 * Lists the published nodes and terms of a Drupal site, through JSON:API.
 *
 * @example
 * drupal({ url: 'https://cms.example.com', types: ['article', 'page'] })
 */
export function drupal(options: DrupalOptions): Source {
  return deferUnset(() => createSource(readOptions(options)))
}

function createSource(settings: Settings): Source {
  const { url, types, headers } = settings
  const client = createClient({ name: 'Drupal', url: new URL(url), headers, explain }, settings)
  const readers = types.map((type) => [type, createReader(client, type, settings)] as const)
  return defineSource(
    async function* (context) {
      let itemCount = 0
      const onItems = (count: number): void => void (itemCount += count)
      yield* readParts(
        context,
        readers.map(([type, read]) => [type, (own) => read(own, onItems)]),
      )
      if (itemCount === 0 && context.resumeFrom === undefined)
        context.warn(`Drupal sends empty lists to a caller who may not view content. ${ACCESS}`)
    },
    { secrets: client.secrets },
  )
}

function createReader(
  client: Client,
  type: string,
  { url: home, apiPath, paths, entry }: Settings,
): (context: ReadContext, onItems: (count: number) => void) => AsyncGenerator<Entry[]> {
  const [, kind = 'node', bundle] = TYPE.exec(type) ?? []
  if (bundle === undefined) {
    throw optionError(
      CALLER,
      `"${type}" is no type of node or term. Write one such as 'article' or 'taxonomy_term--tags'.`,
    )
  }
  const { id, folder } = KINDS[kind as keyof typeof KINDS]
  const route = [...apiPath.split('/').filter(Boolean), kind, bundle].join('/')
  const rule = paths[type]
  const toPath = compilePath(CALLER, `paths.${type}`, rule ?? ((item) => ownPath(item, id, folder)))
  const fields = fieldsRead(rule, entry)?.map((field) => field.split('.')[0])
  const fieldset = fields && {
    [`fields[${kind}--${bundle}]`]: [...new Set([id, 'path', 'changed', 'langcode', ...fields])].join(','),
  }
  const url = withQuery(`${home}/${route}`, {
    'filter[status]': '1',
    sort: id,
    'page[limit]': '50',
    ...fieldset,
  })
  const needsPrefix = rule === undefined || (typeof rule === 'string' && isAliasWithoutLanguage(rule))

  return (context, onItems) => {
    const { skip, omit, signal } = context
    const findPrefix = createPrefixFinder(client, { home, route }, signal)

    async function toEntry(item: DrupalResource, listedIn: string | null): Promise<Entry | null> {
      const { changed, langcode, path: own } = item.attributes
      const label = `${type} ${item.id}`
      const path = toPath(item, { label, skip, omit, values: { ...item.attributes, id: item.id } })
      const made = finishEntry(entry, item, { url: path, lastModified: changed }, context)
      // Where "entry" has moved the page, it has placed the language too.
      if (made === null || made.url !== path || !needsPrefix) return made
      const prefix = await findPrefix(langcode, listedIn)
      if (prefix !== undefined) return { ...made, url: prefix + made.url }
      // Drupal's own path works in every language, and so does an alias for all of them.
      if (!own?.alias || (own as { langcode?: unknown }).langcode === 'und') return made
      skip(
        `Skipped ${label} (${path}): it is only in "${String(langcode)}", and Drupal has that language under another ` +
          `prefix or domain than its code. Place it with a function in "paths.${type}", which gets its "langcode".`,
      )
      return null
    }

    let withheldBefore: string[] = []
    const list: List<DrupalResource> = {
      url,
      items: 'data',
      pagination: { type: 'next-link', next: (body: Collection) => linkAfter(url, id, body), isById: true },
      async toEntries(page) {
        onItems(page.items.length)
        // Those at a page's end are on the next page too.
        const withheld = findWithheld(page)
        for (const link of withheld) if (!withheldBefore.includes(link)) omit('protected')
        withheldBefore = withheld
        const entries: (Entry | null)[] = []
        for (const item of page.items) entries.push(await toEntry(item, page.headers.get('content-language')))
        return entries.filter((one) => one !== null)
      },
    }
    return client.read(list, context)
  }
}

interface Collection {
  data: DrupalResource[]
  links?: { next?: string | { href: string } }
}

/**
 * Drupal's next link holds an offset, which skips an item when an earlier one goes. So the next page is asked for by
 * id, unless access checks left this page without one.
 */
function linkAfter(
  list: URL,
  id: string,
  { data, links }: Collection,
): string | { href: string } | undefined {
  const last = data.at(-1)?.attributes[id]
  if (!links?.next || typeof last !== 'number') return links?.next
  return Object.entries({ path: id, operator: '>', value: last }).reduce(
    (link, [name, value]) => withParam(link, `filter[after][condition][${name}]`, value),
    list,
  ).href
}

function isAliasWithoutLanguage(template: string): boolean {
  const fields = templateFields(template)
  return fields.includes('path.alias') && !fields.some((field) => field.endsWith('langcode'))
}

/** An alias is plain text, in which "?" and "%" stand for themselves. */
function ownPath({ attributes }: DrupalResource, id: string, folder: string): string | undefined {
  const alias = attributes.path?.alias
  if (alias) return alias.split('/').map(encodeURIComponent).join('/')
  return typeof attributes[id] === 'number' ? `${folder}/${attributes[id]}` : undefined
}

/** Drupal leaves a link for each item that its access checks took off the page. */
function findWithheld(page: Page): string[] {
  const links = select('meta.omitted.links', page)
  if (!isRecord(links)) return []
  return Object.entries(links)
    .filter(([name]) => name.startsWith('item'))
    .map(([name, link]) => (isRecord(link) && typeof link.href === 'string' ? link.href : name))
}

function explain({ status, url }: Reply, reason?: string): string | undefined {
  const advice: Record<number, string> = {
    400: 'Check that JSON:API Extras does not rename or hide "status" and the internal id.',
    401: ACCESS,
    403: ACCESS,
    404: 'Check that the JSON:API module is on, that "types" are machine names, and "apiPath".',
  }
  // A refusal without a reason in JSON comes from something in front of Drupal.
  const isExplained =
    status === 400 ? /filter|sort|field/i.test(reason ?? '') : status === 404 || reason !== undefined
  const fix = isExplained ? advice[status] : undefined
  return fix && `Drupal refused to list ${url.pathname} (${status})${quote(reason)}. ${fix}`
}
