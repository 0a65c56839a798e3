import type { Entry, OmitReason, ReadContext } from '@sitemill/core'
import { applyEntryOption } from '@sitemill/core/adapter'
import { isCanonicalElsewhere } from './canonical.ts'
import { findLastModified, whyNotLive } from './dates.ts'
import { USE_THE_BUILD, type Doubts } from './doubts.ts'
import type { NameJudge } from './file-names.ts'
import { whyHidden } from './flags.ts'
import type { FrontMatter } from './front-matter.ts'
import type { MarkdownFile, MarkdownOptions } from './options.ts'
import { readSitemapFields } from './sitemap-fields.ts'
import { findAddress, findSlug, isSlug, type ToPath } from './to-path.ts'

interface Build extends ReadContext, Pick<MarkdownOptions, 'entry' | 'path'> {
  now: Date
  toPath: ToPath
  judgeName: NameJudge
  doubts: Doubts
  gitDates: ReadonlyMap<string, string | undefined> | undefined
}

const OUTSIDE_ASCII = /%[89A-F]|\P{ASCII}/u
/** What only a generator can fill in: `/:year/:title`, `{{ page.slug }}`, or a style's name. */
const TEMPLATE = /\/:|\{[{%]|^\/(?:pretty|date|ordinal|none)$/
const QUIET = { skip() {}, omit() {} }

/** `null` means that the file is left out. */
export function toEntry(frontMatter: FrontMatter, build: Build): Entry | null {
  const address = build.path === undefined ? findAddress(frontMatter, build.site) : undefined
  build.doubts.noteFields(frontMatter)
  const reason = whyLeftOut(frontMatter, address, build)
  if (reason === 'skipped') return null
  if (reason !== undefined) {
    build.omit(reason, address ?? wouldBeAt(frontMatter, build))
    return null
  }
  if (address !== undefined && TEMPLATE.test(address)) {
    build.skip(
      `Skipped ${frontMatter.label}: only its generator can fill in the address ${address}. ${USE_THE_BUILD}.`,
    )
    return null
  }

  const item = toItem(frontMatter)
  const url = address ?? build.toPath(item, frontMatter, build)
  if (url === null) return null
  if (address === undefined && typeof build.path !== 'function') build.doubts.noteSlug(frontMatter, item.slug)
  if (frontMatter.isEncodingGuessed && OUTSIDE_ASCII.test(url)) {
    build.warn(`${frontMatter.label} is not UTF-8, so its path ${url} is a guess. Save the file as UTF-8.`)
  }
  const lastModified = findLastModified(frontMatter, build.gitDates?.get(item.file.normalize()), build)
  const own: Entry = { url, ...readSitemapFields(frontMatter, build.warn) }
  if (lastModified !== undefined) own.lastModified = lastModified
  const entry = applyEntryOption(build.entry, item, own, build.omit)
  if (typeof entry?.url !== 'string') return entry
  // Only now is the page's address known, since `entry` may change it.
  if (isCanonicalElsewhere(frontMatter, entry.url, build.site)) {
    build.omit('canonical', entry.url)
    return null
  }
  build.doubts.noteUrl(frontMatter, entry.url)
  return entry
}

/** A file that is `skipped` has had its warning already. */
function whyLeftOut(
  frontMatter: FrontMatter,
  address: string | undefined,
  build: Build,
): OmitReason | 'skipped' | undefined {
  if (/^\/404(?:\.html|\/)?$/.test(address ?? '')) return 'not-found'
  return build.judgeName(frontMatter) ?? whyHidden(frontMatter, build.warn) ?? whyNotLive(frontMatter, build)
}

function toItem(frontMatter: FrontMatter): MarkdownFile {
  return { file: frontMatter.file, slug: findSlug(frontMatter), frontMatter: frontMatter.data }
}

/** For `explain`. The user's function sees only published files, and a draft's slug may be unfinished. */
function wouldBeAt(frontMatter: FrontMatter, { path, toPath }: Build): string | undefined {
  if (typeof path === 'function' || !frontMatter.find('slug').every(isSlug)) return undefined
  return toPath(toItem(frontMatter), frontMatter, QUIET) ?? undefined
}
