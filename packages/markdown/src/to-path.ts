import { compilePath, placeLink, templateFields, type PathRule } from '@sitemill/core/adapter'
import type { ReadContext } from '@sitemill/core'
import type { Field, FrontMatter } from './front-matter.ts'
import { CALLER, type MarkdownFile } from './options.ts'
import { stemOf } from './walk.ts'

export type ToPath = (
  item: MarkdownFile,
  frontMatter: FrontMatter,
  context: Pick<ReadContext, 'skip' | 'omit'>,
) => string | null

const INDEX = /(?:^|\/)_?index$/i
/** In Fumadocs, Nextra and Next.js, a folder in parentheses only groups its files. */
const GROUP = /(?<=^|\/)\([^/]+\)\//g
const SLUG_SEGMENT = /\/(?::slug[*+]?|\[(?:\.{3})?slug\])(?:\.\w+)?(?=[/?]|$)/

/** Whether a `slug` field can be a part of a path, as a list or a switch cannot. */
export function isSlug({ text, value }: Field): boolean {
  return text !== undefined && typeof value !== 'boolean'
}

export function findSlug(frontMatter: FrontMatter): string {
  const [field] = frontMatter.find('slug')
  if (field !== undefined && !isSlug(field)) throw frontMatter.reject(field, 'Write it as text, in quotes')
  const slug = field?.text?.normalize() ?? stemOf(frontMatter.file).replace(GROUP, '')
  return slug.split('/').filter(Boolean).join('/').replace(INDEX, '')
}

/** The address that a file gives itself. `url` also names what a post links to, so one on another site doesn't count. */
export function findAddress(frontMatter: FrontMatter, site: string | undefined): string | undefined {
  const place = (text: string): string | undefined =>
    /^(?:https?:)?\/\//i.test(text) ? placeLink(text, { site, home: undefined }) : text.replace(/^\/?/, '/')
  const fields = [
    ...frontMatter.find('permalink').filter(({ value }) => typeof value === 'string'),
    ...frontMatter.find('url').filter(({ text = '' }) => /^(?:\/|https?:)/i.test(text)),
  ]
  return fields
    .map(({ text }) => place(text!))
    .find(Boolean)
    ?.replace(/\/index\.html$/, '/')
}

/** Prepares the `path` option. In a template, `:slug` keeps its slashes. */
export function compileFilePath(rule: PathRule<MarkdownFile>): ToPath {
  const build = compilePath(CALLER, 'path', rule)
  if (typeof rule === 'function')
    return (item, { label }, { skip, omit }) => build(item, { label, skip, omit })

  // The folder's own index has no slug, so "/blog/:slug" gives "/blog".
  const buildRoot = compilePath(CALLER, 'path', rule.replace(SLUG_SEGMENT, '').replace(/^\/?/, '/'))
  const names = templateFields(rule).map((name) => name.split('.')[0]!)
  return (item, frontMatter, { skip }) => {
    const fields = names.map((name) => {
      const [field] = frontMatter.find(name)
      return [name, field?.text ?? field?.value]
    })
    const values = { ...Object.fromEntries(fields), slug: item.slug === '' ? '' : item.slug.split('/') }
    return (item.slug === '' ? buildRoot : build)(item, { label: frontMatter.label, skip, values })
  }
}
