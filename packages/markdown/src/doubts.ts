import { join, resolve } from 'node:path'
import type { Bundles } from './bundles.ts'
import type { FrontMatter } from './front-matter.ts'
import { findGenerator, type Generator } from './generator.ts'
import type { MarkdownOptions } from './options.ts'

const NAME_SIGNS: [RegExp, string][] = [
  [/(?:^|\/)_[^/]+\//, 'a folder that starts with "_"'],
  [/(?:^|\/)\d{4}-\d\d-\d\d-/, 'a date in front'],
  [/(?:^|\/)0\d+[-_.]/, 'a number in front'],
  [/\.[a-z]{2}(?:-[a-z]+)?$(?<!\.[jt]s|\.io)/i, 'a language at its end'],
]
/** Astro's collections, and so Starlight, make a slug of each name as GitHub does of a heading. */
const CHANGED_BY_ASTRO = /\p{Lu}|[^\p{L}\p{M}\p{N}/_-]/u
export const USE_THE_BUILD = "List the site's build with htmlFiles() from @sitemill/html"

interface Folder extends Pick<MarkdownOptions, 'path' | 'entry'> {
  dir: string
  files: readonly string[]
  /** Pages in other formats. */
  others: readonly string[]
  bundles: Bundles
}

/** Gathers the signs that a folder's pages are not what its files' names say, and warns of each kind once. */
export class Doubts {
  readonly #folder: Folder
  readonly #warn: (message: string) => void
  readonly #generator: Generator | undefined
  readonly #isHugo: boolean
  readonly #fileOf = new Map<string, string>()
  #wrongPaths: string | undefined
  #cascade: string | undefined
  #resource: string | undefined

  constructor(folder: Folder, warn: (message: string) => void) {
    this.#folder = folder
    this.#warn = warn
    this.#generator = findGenerator(resolve(folder.dir))
    this.#isHugo = this.#generator === 'Hugo' || folder.files.some((file) => /(?:^|\/)_index\./.test(file))
    if (this.#generator !== undefined && this.#generator !== 'Astro')
      this.#wrongPaths = `${folder.dir} belongs to a ${this.#generator} site, whose rules for addresses are not followed`
  }

  /** For every file, listed or not. */
  noteFields(frontMatter: FrontMatter): void {
    if (frontMatter.find('cascade').length > 0)
      this.#cascade ??= `${frontMatter.label} has "cascade", which sets the fields of other files and is not followed`
  }

  /** For a file whose URL came from its slug and a template. */
  noteSlug(frontMatter: FrontMatter, slug: string): void {
    const [own] = frontMatter.find('slug')
    if (own !== undefined && /(?:^|\/)_?index$/i.test(own.text ?? ''))
      this.#warn(
        `${frontMatter.locate(own)}: the slug "${own.text}" stands for its folder, /${slug}. If the page is elsewhere, write its whole slug.`,
      )
    if (frontMatter.find('permalink').length > 0)
      this.#wrongPaths ??= `${frontMatter.label} has a permalink, which "path" overrules`
    if (own === undefined) this.#wrongPaths ??= this.#doubtName(frontMatter, slug)
  }

  /** For a file that is listed. */
  noteUrl({ file, label }: FrontMatter, url: string): void {
    const index = this.#isHugo ? this.#folder.bundles.indexOf(file) : undefined
    if (index !== undefined)
      this.#resource ??= `Hugo takes ${label} for a resource of ${join(this.#folder.dir, index)}`

    const key = url.replace(/\/$/, '')
    const first = this.#fileOf.get(key)
    if (first === undefined) return void this.#fileOf.set(key, label)
    this.#warn(
      `${first} and ${label} both give ${url}, so one of their pages is missing. Give each its whole slug, or build the path from "file" in a "path" function.`,
    )
  }

  /** A `path` function silences the warning of wrong paths, and `entry` that of files that are no pages. */
  finish(): void {
    const { dir, others, path, entry } = this.#folder
    const pages = others.filter((file) => !/(?:^|\/)_(?!posts\/|index)/.test(file))
    if (pages.length > 0)
      this.#warn(
        `${dir} also holds pages that are not Markdown, such as ${pages[0]} (${pages.length} in all), which are not listed. ${USE_THE_BUILD}.`,
      )
    if (this.#wrongPaths !== undefined && typeof path !== 'function')
      this.#warn(
        `The paths may be wrong: ${this.#wrongPaths}. ${USE_THE_BUILD}, or give "path" as a function.`,
      )
    for (const sign of [this.#cascade, this.#resource]) {
      if (sign !== undefined && entry === undefined)
        this.#warn(
          `Some listed files may be no pages: ${sign}. ${USE_THE_BUILD}, or leave them out with "entry".`,
        )
    }
  }

  #doubtName(frontMatter: FrontMatter, slug: string): string | undefined {
    const { label } = frontMatter
    if (this.#generator === 'Astro' && CHANGED_BY_ASTRO.test(slug))
      return `${label} has capitals, spaces or punctuation in its name, which Astro's collections and Starlight change`
    const sign = NAME_SIGNS.find(([pattern]) => pattern.test(slug))?.[1]
    if (sign !== undefined) return `${label} has ${sign}, which generators take off`
    const id = frontMatter.find('id')[0]?.text ?? ''
    const isRenamed = /^[a-z][a-z-]+$/.test(id) && !slug.endsWith(id)
    return isRenamed ? `${label} has an "id", which Docusaurus takes for its name` : undefined
  }
}
