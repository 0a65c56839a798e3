// Hand-written templates put a loop in the wrong place. Every <loc> of such a file is still read.
import type { SitemapElement, SitemapStart } from './shapes.ts'

export function isList({ name }: SitemapElement): boolean {
  return name === 'urlset' || name === 'sitemapindex'
}

function isListEntry({ name }: SitemapElement): boolean {
  return name === 'url' || name === 'sitemap'
}

/** Whether a child has a value and is of its entry's vocabulary, unlike a stray `<image:loc>`. */
export function isOwnValue(child: SitemapElement, name: string, entry: SitemapElement): boolean {
  return child.name === name && child.text !== '' && isOwn(child, entry)
}

function isOwn({ prefix, namespace }: SitemapElement, entry: SitemapElement): boolean {
  return (
    prefix === '' || prefix === entry.prefix || (namespace !== undefined && namespace === entry.namespace)
  )
}

/** A `<loc>` that stands in no entry is one of its own, unless it is an extension's. */
export function wrapBareLoc(element: SitemapElement, kind: SitemapStart['kind'] | undefined): SitemapElement {
  if (element.name !== 'loc' || element.prefix !== '') return element
  return { ...element, name: kind === 'index' ? 'sitemap' : 'url', children: [element], isMisplaced: true }
}

/** The entries that stand inside another: each further `<loc>` with the fields after it, and each nested entry. */
export function entriesWithin(outer: SitemapElement): SitemapElement[] {
  const found: SitemapElement[] = []
  let url: string | undefined
  let further: SitemapElement | undefined
  for (const child of outer.children) {
    if (isListEntry(outer) && isOwnValue(child, 'loc', outer)) {
      if (url !== undefined && child.text !== url) {
        further = { ...outer, line: child.line, text: '', children: [], isMisplaced: true }
        found.push(further)
      }
      url = child.text
    }
    if (child.children.length === 0 || !isOwn(child, outer) || isField(child)) further?.children.push(child)
    else {
      if (isListEntry(child)) found.push({ ...child, isMisplaced: true })
      found.push(...entriesWithin(child))
    }
  }
  return found
}

/** An extension's element that has lost its prefix. */
function isField({ name }: SitemapElement): boolean {
  return name === 'image' || name === 'video' || name === 'news'
}
