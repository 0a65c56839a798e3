import type { OmitReason } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import { describeField, toBoolean, type Field, type FrontMatter } from './front-matter.ts'
import { namesOf } from './sitemap-fields.ts'

const PUBLISHED_STATUS = /^publish(?:ed)?\.?$/i
const NEARLY_PUBLISHED = /^(?:publi|live$|online$|active$|released$)/i
// "none" stands alone: in "max-image-preview:none" it means something else.
const NOINDEX = /\bnoindex\b|(?:^|,)\s*none\b/i

const NOT_RENDERED = /^(?:never|link|false)$/i

/** Why the fields keep the file out, if they do. A flag that is neither true nor false is an error, not a guess. */
export function whyHidden(frontMatter: FrontMatter, warn: (message: string) => void): OmitReason | undefined {
  function readFlag(field: Field): boolean {
    const flag = toBoolean(field)
    if (flag === undefined) throw frontMatter.reject(field, 'Write true or false')
    return flag
  }

  function isPublished(status: Field): boolean {
    if (hasWord(status, PUBLISHED_STATUS)) return true
    if (hasWord(status, NEARLY_PUBLISHED)) {
      warn(`Left out ${frontMatter.locate(status)}: ${describeField(status)}. To list it, write "published".`)
    }
    return false
  }

  const isOn = (...names: string[]): boolean => frontMatter.find(...names).some(readFlag)
  const isOff = (...names: string[]): boolean => !frontMatter.find(...names).every(readFlag)
  // These may hold something else: a date, an address, or a sitemap's settings.
  const is = (flag: boolean, ...names: string[]): boolean =>
    frontMatter.find(...names).some((field) => toBoolean(field) === flag)

  if (is(false, 'published', 'publish')) return 'unpublished'
  if (is(false, 'sitemap')) return 'hidden'
  if (frontMatter.find('robots', 'seo.robots').some((field) => hasWord(field, NOINDEX))) return 'noindex'
  if (isOn('draft', 'isDraft')) return 'unpublished'
  if (isOn('noindex', 'seo.noindex', 'robots.noindex') || headTags(frontMatter).some(isNoindexTag))
    return 'noindex'
  if (isOn('unlisted', 'excludeFromSitemap', ...namesOf('exclude'))) return 'hidden'
  if (isOff('isPublished')) return 'unpublished'
  if (isOff('robots.index')) return 'noindex'
  if (!frontMatter.find('status').every(isPublished)) return 'unpublished'
  if (isHeadless(frontMatter) || is(false, 'permalink')) return 'hidden'
  if (frontMatter.find('build.render').some(({ text = '' }) => NOT_RENDERED.test(text))) return 'hidden'
  return frontMatter.find('redirectTo').length > 0 ? 'redirect' : undefined
}

export function isHeadless(frontMatter: FrontMatter): boolean {
  return frontMatter.find('headless').some(toBoolean)
}

/** The attributes of a page's own tags, which Starlight and VitePress take as a list. */
export function headTags(frontMatter: FrontMatter): Record<string, unknown>[] {
  const tags = frontMatter.find('head').flatMap(({ value }) => [value].flat(2))
  return tags.flatMap((tag) => (isRecord(tag) ? [tag, tag.attrs].filter(isRecord) : []))
}

function isNoindexTag({ name, content }: Record<string, unknown>): boolean {
  return name === 'robots' && typeof content === 'string' && NOINDEX.test(content)
}

/** Tests a field's text, or each item of a list. NFKC undoes the full-width letters of East Asian keyboards. */
function hasWord({ value }: Field, word: RegExp): boolean {
  return [value].flat().some((item) => typeof item === 'string' && word.test(item.normalize('NFKC').trim()))
}
