// https://developers.cloudflare.com/workers/static-assets/redirects/ and /headers/. Pages has the same rules.
import { recordOf, type BuildFiles, type Config } from './build-files.ts'
import { pathOnSite, readHeaderLines, readRedirectLines } from './rule-lines.ts'
import {
  compileSplats,
  toSource,
  type HostRules,
  type Redirect,
  type Source,
  type Spelling,
} from './rules.ts'

const STATUS = /^(?:200|30[12378])$/
const MAX_STATIC = 2000
const MAX_DYNAMIC = 100
const SPELLINGS: Record<string, Spelling> = {
  'auto-trailing-slash': { cleanUrls: true, trailingSlash: 'folders' },
  'force-trailing-slash': { cleanUrls: true, trailingSlash: 'always' },
  'drop-trailing-slash': { cleanUrls: true, trailingSlash: 'never' },
}

/** A config that names no folder is for a Worker that serves no files, so it does not count. */
export async function findWranglerConfig(files: BuildFiles): Promise<Config | undefined> {
  const outputOf = (config: Config): unknown =>
    config.pages_build_output_dir ?? recordOf(config.assets).directory
  const config = await files.config(['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'], (one) => [
    outputOf(one),
  ])
  return config && outputOf(config) !== undefined ? config : undefined
}

export function readCloudflare(files: BuildFiles, config: Config, origin: string): HostRules {
  const { html_handling: handling = 'auto-trailing-slash' } = recordOf(config.assets)
  return {
    ...SPELLINGS[String(handling)],
    redirects: readCloudflareRedirects(files),
    headers: readHeaderLines(files.text('_headers'), (text) => {
      const path = pathOnSite(text, origin)
      return path === undefined ? undefined : toCloudflareSource(path)
    }).filter(({ name }) => name !== 'basic-auth'),
    joinsHeaders: true,
  }
}

/** A rule wins over a file. Cloudflare passes over lines that it can't read, and those past its limits. */
export function readCloudflareRedirects(files: BuildFiles): Redirect[] {
  const lines = readRedirectLines(files.text('_redirects')).filter(
    ([from = '', ...rest]) => from.startsWith('/') && (rest.length === 1 || rest.length === 2),
  )
  // From the first line with a placeholder on, every line counts as dynamic.
  const firstDynamic = lines.findIndex(([from = '']) => /\*|:[a-z]/i.test(from))
  const dynamic = firstDynamic === -1 ? [] : lines.splice(firstDynamic)
  return [...lines.slice(0, MAX_STATIC), ...dynamic.slice(0, MAX_DYNAMIC)].flatMap(
    ([from = '', to = '', status = '302']) => {
      const isLoop = /^\/(?:.*\/)?index(?:\.html)?$/.test(to) && /\/\*?$/.test(from)
      return STATUS.test(status) && !isLoop
        ? { source: toCloudflareSource(from), to, status: Number(status) }
        : []
    },
  )
}

function toCloudflareSource(text: string): Source {
  const path = text.toWellFormed().replace(/\P{ASCII}+/gu, encodeURI)
  return toSource(path, () => compileSplats(path))
}
