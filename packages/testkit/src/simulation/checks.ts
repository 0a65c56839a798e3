import { SitemillError, type Handler, type Store } from '@sitemill/core'
import { LASTING, SHRUNK, type SourceName } from './cms.ts'
import { openHandler, SITE, type Release, type World } from './instance.ts'
import { storeOn } from './store.ts'

/** One `<url>`. `version` is set on the blog's. */
export interface Listed {
  path: string
  version: number | undefined
  code: number
}

const URL_LINE =
  /<url><loc>https:\/\/example\.com([^<]+)<\/loc>(?:<lastmod>(\d+)[^<]+<\/lastmod>)?<priority>([\d.]+)</g

/** A file's XML, or `undefined` for any answer but a 200. */
export async function download(handler: Handler, name: string): Promise<string | undefined> {
  const response = await handler.fetch(new Request(`${SITE}/${name}`))
  return response.status === 200 ? response.text() : undefined
}

export function shardsOf(index: string): string[] {
  return index.match(/sitemap-\w+-\d+\.xml/g) ?? []
}

export function listedIn(xml: string): Listed[] {
  return Array.from(xml.matchAll(URL_LINE), ([, path, year, priority]) => ({
    path: path!,
    version: year === undefined ? undefined : Number(year) - 2000,
    code: Math.round(Number(priority) * 10),
  }))
}

/** All that a crawler finds, or `undefined` if a file is missing. */
export async function crawl(handler: Handler): Promise<Listed[] | undefined> {
  const index = await download(handler, 'sitemap.xml')
  if (index === undefined) return undefined
  const shards = await Promise.all(shardsOf(index).map((name) => download(handler, name)))
  return shards.includes(undefined) ? undefined : listedIn([index, ...shards].join(''))
}

/** What is wrong with one file that production served, if anything. */
export function faultInFile(world: World, xml: string): string | undefined {
  if (!/<\/(?:urlset|sitemapindex)>\n$/.test(xml)) return 'a file is cut short'
  if (xml.includes('/preview/')) return "production served a preview's URL"
  const listed = listedIn(xml)
  if (listed.length !== xml.split('<url>').length - 1) return 'an entry is malformed'
  if (new Set(listed.map(({ path }) => path)).size < listed.length) return 'a URL is listed twice'
  const posts = listed.filter(({ version }) => version !== undefined)
  const [first] = posts
  if (first === undefined) return undefined
  if (posts.some(({ version, code }) => version !== first.version || code !== first.code))
    return 'a file mixes builds'
  const all = world.cms.blog.entriesAt(first.version!, '', first.code).map(({ url }) => url)
  // A shard that is gone may answer with several others, which need not be neighbours. Only that answer names every namespace.
  if (xml.includes('xmlns:news'))
    return posts.every(({ path }) => all.includes(path)) ? undefined : 'a file mixes builds'
  return `${all.join()},`.includes(`${posts.map(({ path }) => path).join()},`)
    ? undefined
    : 'a file has a gap'
}

/** What a new instance finds in the store at this very moment, without changing it or asking a source. */
export function crawlStore(world: World, release: Release): Promise<Listed[] | undefined> {
  // An error of this kind is not tried again, which would take time.
  const refuse = (): Promise<never> => Promise.reject(new SitemillError('INVALID_CONFIG', 'read only'))
  const frozen: Store = { ...storeOn(new Map(world.values)), swap: refuse, keys: refuse }
  return crawl(openHandler(world, release, { blog: [], shop: [] }, frozen))
}

/** What is wrong with a whole build, if anything. After a flush, a new instance has nothing to guard with. */
export function faultInBuild(
  world: World,
  listed: readonly Listed[],
  wasFlushed: boolean,
): string | undefined {
  for (const name of ['blog', 'shop'] satisfies SourceName[]) {
    const ids = listed.flatMap(({ path }) => (path.startsWith(`/${name}/`) ? Number(/\d+/.exec(path)) : []))
    const lasting = new Set(ids.filter((id) => id < LASTING)).size
    if (lasting < (wasFlushed ? SHRUNK : LASTING))
      return `a build has ${lasting} of the ${name}'s lasting URLs`
  }
  const posts = listed.filter(({ version }) => version !== undefined)
  const { size } = world.cms.blog.versions[posts[0]!.version!]!
  if (posts.some(({ version }) => version !== posts[0]!.version)) return 'a build mixes two reads'
  return posts.length === size || (wasFlushed && posts.length === SHRUNK) ? undefined : 'a build is partial'
}

/** Whether these are the URLs and fields of a full read. */
export function isUpToDate(
  { cms }: World,
  { code }: Release,
  listed: readonly Listed[] | undefined,
): boolean {
  const wanted = Object.values(cms).flatMap((one) => {
    const version = one.versions.length - 1
    return one
      .entriesAt(version, '', code)
      .map(({ url }) => [url, one.name === 'blog' ? version : '', code].join())
  })
  const found = listed?.map((one) => [one.path, one.version, one.code].join())
  return found?.toSorted().join() === wanted.toSorted().join()
}
