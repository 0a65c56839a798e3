import { SitemillError } from '@sitemill/core'
import { placeLink } from '@sitemill/core/adapter'
import { describeFile } from './client.ts'
import type { Settings } from './options.ts'
import { invalid, tooLarge } from './parser/errors.ts'

/** Four times what the protocol allows. */
const MAX_URL_LENGTH = 8192

/** The address of a file as an index lists it. */
export function parseListed(written: string, index: URL, { url: home }: Settings): URL {
  if (written.length > MAX_URL_LENGTH) {
    const problem = `${describeFile(index)} lists a file whose address is over`
    throw tooLarge(problem, MAX_URL_LENGTH, 'characters', 'Mend the index.')
  }
  const file = URL.parse(written, index)
  if (file === null || !/^https?:$/.test(file.protocol)) {
    throw invalid(
      `${describeFile(index)} lists a file whose address is not an http or https URL. Mend the index.`,
    )
  }
  file.hash = ''
  // A CMS behind a proxy that ends TLS writes http:// for itself.
  if (file.host === home.host && home.protocol === 'https:') file.protocol = home.protocol
  return file
}

/** A name is the end of the file's URL, from a slash on, with or without its query. */
export function isExcluded(file: URL, { excludeFiles }: Settings): boolean {
  const bare = (address: string): string => `/${address}`.replace(/^\/+/, '/').replace(/\/$/, '')
  const spellings = [file.href, describeFile(file), file.origin + file.pathname].map(bare)
  const endsIn = (name: string): boolean => spellings.some((address) => address.endsWith(bare(name)))
  return excludeFiles.some((rule) =>
    rule instanceof RegExp ? file.href.search(rule) !== -1 : endsIn(rule) || endsIn(encodeURI(rule)),
  )
}

/**
 * Where to ask for a listed file, in order. A headless CMS names its files on the site's host, and often only the CMS
 * serves them, beside the index or at the same path. An address that `isTaken` is another file's.
 */
export function findAddresses(
  file: URL,
  { index, site, isTaken }: { index: URL; site: string | undefined; isTaken: (address: URL) => boolean },
  { url: home, allowOrigins }: Settings,
): URL[] {
  if (file.origin === home.origin || file.origin === index.origin) return [file]
  const isAllowed = allowOrigins.includes(file.origin)
  const withoutWww = (url: URL): string => url.host.replace(/^www\./, '')
  const isOnSite = site !== undefined && withoutWww(file) === withoutWww(new URL(site))
  const atIndex = isAllowed || isOnSite ? moveToIndex(file, index, site).filter((one) => !isTaken(one)) : []
  if (isAllowed) return [file, ...atIndex]
  if (atIndex.length > 0) return atIndex
  throw new SitemillError(
    'SOURCE_FAILED',
    `${describeFile(index)} lists ${describeFile(file)}, which is not on ${home.origin}. ` +
      `If you trust that host, add '${file.origin}' to "allowOrigins". To leave the file out, use "excludeFiles".`,
  )
}

function moveToIndex(file: URL, index: URL, site: string | undefined): URL[] {
  const folder = new URL('.', index)
  const samePath = index.origin + file.pathname + file.search
  const beside = folder.href + (placeLink(file, { site, home: file.origin }) ?? file.pathname).slice(1)
  const isInFolder = folder.pathname !== '/' && samePath.startsWith(folder.href)
  return Array.from(new Set(isInFolder ? [samePath, beside] : [beside, samePath]), (href) => new URL(href))
}
