import { open, readdir, realpath, stat } from 'node:fs/promises'
import { join, relative, resolve, sep } from 'node:path'
import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import { FrontMatter } from './front-matter.ts'

export const EXTENSIONS = ['md', 'mdx', 'markdown', 'mdown', 'mkdown', 'mkd', 'mkdn', 'mdwn', 'mdoc']
const EXTENSION = new RegExp(`\\.(?:${EXTENSIONS.join('|')})$`, 'i')
/** What generators make pages of too. */
const OTHER_PAGE = /\.(?:html?|adoc|asciidoc|rst|org|textile|ipynb)$/i
const LEFT_OUT = /^(?:\..*|node_modules|_drafts)$/
/** A page's files are open at once, and macOS allows a process 256. */
const PAGE_SIZE = 64
/** Front matter stands at the start of a file, and no more than this is read. */
const MAX_BYTES = 2 ** 20

/**
 * The Markdown files under a folder, in the same order on every machine, and the pages in other formats.
 * Globbers pass over a folder that they can't read, which would lose its pages without a word.
 */
export async function listFiles(
  dir: string,
  signal: AbortSignal,
): Promise<{ files: string[]; others: string[] }> {
  const files: string[] = []
  const others: string[] = []

  async function visit(folder: string, above: readonly string[]): Promise<void> {
    signal.throwIfAborted()
    const real = await realpath(join(dir, folder))
    // A link to a folder above would never end.
    if (above.includes(real)) return
    for (const child of await readdir(real, { withFileTypes: true })) {
      if (LEFT_OUT.test(child.name)) continue
      const target = child.isSymbolicLink() ? await stat(join(real, child.name)) : child
      if (target.isDirectory()) await visit(`${folder}${child.name}/`, [...above, real])
      else if (target.isFile() && EXTENSION.test(child.name)) files.push(folder + child.name)
      else if (OTHER_PAGE.test(child.name)) others.push(folder + child.name)
    }
  }

  try {
    await visit('', [])
  } catch (cause) {
    const fix = '"dir" must be a folder that is there when the sitemap is built, with no broken link in it.'
    throw unreadable(resolve(dir), cause, `${fix} ${tracingHint(dir)}`)
  }
  return { files: files.sort(), others: others.sort() }
}

/** A Markdown file's path without its extension. */
export function stemOf(file: string): string {
  return file.replace(EXTENSION, '')
}

export function tracingHint(dir: string): string {
  const glob = `./${relative('.', dir).replaceAll(sep, '/')}/**`
  return `A Next.js server gets it only with outputFileTracingIncludes: { '/**': ['${glob}'] } in next.config.`
}

export async function* readPages(
  dir: string,
  files: readonly string[],
  signal: AbortSignal,
): AsyncGenerator<FrontMatter[]> {
  const read = (file: string): Promise<Buffer> =>
    readStart(join(dir, file)).catch((cause: unknown) => {
      throw unreadable(join(dir, file), cause, '')
    })

  for (let first = 0; first < files.length; first += PAGE_SIZE) {
    signal.throwIfAborted()
    const page = files.slice(first, first + PAGE_SIZE)
    const contents = await Promise.all(page.map(read))
    yield page.map((file, index) => new FrontMatter(dir, file, contents[index]!))
  }
}

async function readStart(path: string): Promise<Buffer> {
  const file = await open(path)
  try {
    const size = Math.min((await file.stat()).size, MAX_BYTES)
    const { buffer, bytesRead } = await file.read(Buffer.alloc(size), 0, size, 0)
    return buffer.subarray(0, bytesRead)
  } finally {
    await file.close()
  }
}

function unreadable(path: string, cause: unknown, ifMissing: string): SitemillError {
  const { code = '' } = cause as { code?: string }
  const isMissing = ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code)
  const fix = isMissing ? ifMissing : ['EACCES', 'EPERM'].includes(code) ? 'Check its permissions.' : ''
  const message = `Could not read ${path} (${describeError(cause)}). ${fix}`
  return new SitemillError('SOURCE_FAILED', message.trimEnd(), { cause })
}
