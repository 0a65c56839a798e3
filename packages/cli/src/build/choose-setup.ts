import { statSync } from 'node:fs'
import { createSitemap } from '@sitemill/core'
import type { Setup } from '../config/setup.ts'
import { parseSiteFlag } from '../terminal/parse-site.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { UsageError } from '../terminal/usage-error.ts'
import type { BuildFlags } from './flags.ts'

/** Tells from the command line whether to build a config, a list or a folder, and loads only the code for that. */
export async function chooseSetup(
  list: string | undefined,
  flags: BuildFlags,
  terminal: Terminal,
): Promise<Setup> {
  const { config, site, dateOrder, urlField, maxUrls, strict, dates, cleanUrls } = flags
  const isFolder = list !== undefined && statSync(list, { throwIfNoEntry: false })?.isDirectory() === true
  if (dates !== undefined && !isFolder)
    throw new UsageError(
      "--dates is for a folder of HTML, as in: sitemill build dist --dates content. In a config, give the source dates: 'content'.",
    )
  if (cleanUrls !== undefined && !isFolder)
    throw new UsageError(
      '--clean-urls is for a folder of HTML, as in: sitemill build dist --clean-urls. In a config, give htmlFiles cleanUrls: true.',
    )
  if ([list, site, dateOrder, urlField, maxUrls].every((value) => value === undefined)) {
    return (await import('../config/load-config.ts')).loadConfig(config, terminal)
  }
  if (config !== undefined)
    throw new UsageError(
      "--config can't go with a list, --site, --url-field, --date-order or --max-urls. Set the site and its sources in the config.",
    )
  if (list !== undefined && !isFolder && /\.[cm]?[jt]s$/.test(list))
    throw new UsageError(`${list} is not a list. To run it as a config, write --config ${list}.`)
  if (list === undefined && (site === undefined || process.stdin.isTTY))
    throw new UsageError(
      '--site, --url-field, --date-order and --max-urls are for a list. Name its file, or - for standard input.',
    )
  if (site === undefined)
    throw new UsageError(
      `A ${isFolder ? 'folder' : 'list'} needs the address of its site. Add --site https://example.com.`,
    )

  const address = parseSiteFlag(site)
  if (isFolder) {
    const { htmlFiles } = await import('@sitemill/html')
    const sources = { pages: htmlFiles({ dir: list, dates, cleanUrls }) }
    return { sitemap: createSitemap({ site: address, sources, shard: { maxUrls } }), outDir: list }
  }
  const { listSource } = await import('../list/list-source.ts')
  const notes: string[] = []
  const tell = (note: string): void => void notes.push(note)
  const source = listSource({ file: list ?? '-', site: new URL(address), dateOrder, urlField, strict, tell })
  return {
    sitemap: createSitemap({ site: address, sources: { list: source }, shard: { maxUrls } }),
    outDir: 'public',
    notes,
  }
}
