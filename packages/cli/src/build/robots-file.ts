import { existsSync } from 'node:fs'
import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { SitemillError } from '@sitemill/core'
import { decodeText, describeError } from '@sitemill/core/adapter'

/** Writes the config's robots.txt. If it has none, the folder's own keeps its rules and gains the sitemap. */
export async function writeRobots(path: string, own: string | undefined, sitemapUrl: string): Promise<void> {
  const staged = `${path}.${process.pid}.tmp`
  try {
    await writeFile(staged, own ?? (await withSitemapLine(path, sitemapUrl)))
    await rename(staged, path)
  } catch (cause) {
    await rm(staged, { force: true })
    const { code = '' } = cause as NodeJS.ErrnoException
    const advice = ['EACCES', 'EPERM', 'EISDIR'].includes(code) ? ' Check that it is a writable file.' : ''
    const message = `The sitemap is written, but ${path} is not: ${describeError(cause)}.${advice}`
    throw new SitemillError('WRITE_FAILED', message, { cause })
  }
}

async function withSitemapLine(path: string, sitemapUrl: string): Promise<string> {
  const text = existsSync(path) ? decodeText(await readFile(path)) : 'User-agent: *\nAllow: /'
  const named = Array.from(text.matchAll(/^\s*sitemap\s*:\s*(\S+)/gim), (match) => match[1])
  return named.includes(sitemapUrl) ? text : `${text.trimEnd()}\n\nSitemap: ${sitemapUrl}\n`
}
