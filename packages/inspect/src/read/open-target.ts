import { existsSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { SitemillError } from '@sitemill/core'
import { optionError } from '@sitemill/core/adapter'
import { maskFor } from '../text/mask.ts'
import { findRoots } from './find-roots.ts'
import { withLiveRobots } from './live-robots.ts'
import { liveTarget } from './live-target.ts'
import { withLocalRobots } from './local-robots.ts'
import { localTarget } from './local-target.ts'
import { locate } from './locate.ts'
import type { Reading } from './options.ts'
import type { Target } from './target.ts'

/** Finds the first files of a file, a folder or a URL. Every function starts here, so all mean the same sitemap. */
export async function openTarget(given: string | URL, reading: Reading): Promise<Target> {
  if (typeof given !== 'string' && !(given instanceof URL)) {
    throw optionError(reading.caller, 'Name a file, a folder or a URL.')
  }
  const text = String(given)
  if (!/^https?:\/\//i.test(text)) {
    return openLocal(text.startsWith('file://') ? fileURLToPath(text) : text, reading.site)
  }
  const url = parseTargetUrl(text, reading.caller)
  const mask = maskFor(text, url.href, locate(text)?.path ?? '')
  return withLiveRobots(liveTarget(url, mask, reading), url, reading)
}

async function openLocal(path: string, site: URL | undefined): Promise<Target> {
  if (!existsSync(path)) {
    const advice = 'Check the path. For a live sitemap, start with https://.'
    throw new SitemillError('INVALID_SITEMAP', `There is no file or folder ${maskFor(path)(path)}. ${advice}`)
  }
  const isFolder = statSync(path).isDirectory()
  const found = localTarget(isFolder ? await findRoots(path) : [path], site)
  const target = await withLocalRobots(found, path, isFolder)
  if (target.roots.length > 0) return target
  throw new SitemillError(
    'INVALID_SITEMAP',
    `The folder ${path} holds no sitemap. Build it, or name the file.`,
  )
}

function parseTargetUrl(text: string, caller: string): URL {
  const url = URL.parse(text)
  if (url === null)
    throw optionError(caller, 'That is not a URL. Give one such as https://example.com/sitemap.xml.')
  if (url.username === '' && url.password === '') return url
  throw optionError(
    caller,
    'Take the user and password out of the URL, and pass the "headers" option "Authorization: …".',
  )
}
