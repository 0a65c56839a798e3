import { posix } from 'node:path'
import type { OmitReason } from '@sitemill/core'
import type { Bundles } from './bundles.ts'
import type { FrontMatter } from './front-matter.ts'
import { stemOf } from './walk.ts'

/** Jekyll keeps pages in `_posts` and other such folders, so only these count as no pages. */
const PARTS =
  /(?:^|\/)(?:_(?!index(?:\.|$))[^/]*$|_(?:includes|layouts|partials|snippets|components|common|templates|site)\/)/i
const ERROR_PAGE = /^(?:[a-z]{2}(?:[-_][a-z]+)?\/)?404(?:\/index)?$/i

export type NameJudge = (frontMatter: FrontMatter) => OmitReason | undefined

/** Tells by a file's name that it is no page of its own: a part of others, or the page for a missing one. */
export function createNameJudge(files: readonly string[], bundles: Bundles): NameJudge {
  const folderOf = (file: string): string => posix.dirname(stemOf(file).replace(/\/index$/, ''))
  // Beside a 400.md or a 405.md, it is an article on that status.
  const aboutStatuses = new Set(
    files.filter((file) => /(?:^|\/)4(?!04|03|01)\d\d(?:\/index)?$/.test(stemOf(file))).map(folderOf),
  )
  return (frontMatter) => {
    const { file } = frontMatter
    if (PARTS.test(stemOf(file)) || bundles.isInHeadless(file)) return 'hidden'
    if (!ERROR_PAGE.test(stemOf(file)) || aboutStatuses.has(folderOf(file))) return undefined
    const isRenamed = frontMatter.find('slug').some(({ text = '' }) => !/(?:^|\/)404\/?$/.test(text))
    return isRenamed ? undefined : 'not-found'
  }
}
