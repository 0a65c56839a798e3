import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Warning } from '@sitemill/core'
import { fitSitemap, outlineOf } from '@sitemill/core/internal'
import { writeSnapshot } from '@sitemill/core/node'
import { HOST_FILE_BYTES, ownSources } from '@sitemill/next/internal'
import { findConfig } from '../config/find-config.ts'
import { loadConfig } from '../config/load-config.ts'
import { findBundlerCause, findUnloadable } from '../config/unloadable-sources.ts'
import { plural } from '../terminal/format.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { UsageError } from '../terminal/usage-error.ts'
import { readComingUrlStyle } from './url-style.ts'

export interface SnapshotFlags {
  config?: string
  out?: string
  allowShrink?: boolean
  sourceTimeout?: number
}

const NAME = 'sitemap-snapshot'

export async function runSnapshot(flags: SnapshotFlags, terminal: Terminal): Promise<void> {
  const config = findConfig(flags.config)
  const file = flags.out ?? chooseFile(config)
  if (!/\.m?[jt]s$/.test(file)) throw new UsageError(`--out must name a module, such as lib/${NAME}.ts.`)
  const style = await readComingUrlStyle()
  const { sitemap: whole } = await loadConfig(config, terminal, style)
  const outline = outlineOf('snapshot', whole)
  const { sources, options } = outline
  // The pages of the coming build are not known yet. The server reads them from that build, which asks no service.
  const ofApp = ownSources(outline)
  const unloadable = await findUnloadable(whole)
  const without = [...ofApp, ...unloadable.keys()]
  const read = [...sources.keys()].filter((name) => !without.includes(name))

  const warnings: Warning[] = []
  const onWarning: typeof options.onWarning = (warning) => {
    const cause = findBundlerCause(warning.message)
    if (cause !== undefined && warning.source !== undefined) return void unloadable.set(warning.source, cause)
    warnings.push(warning)
    terminal.warn(warning.message)
    return options.onWarning?.(warning)
  }
  terminal.progress(`Reading ${read.join(', ')}`)
  const written =
    read.length === 0
      ? { file: null, urlCount: 0, bytes: 0 }
      : await writeSnapshot(
          fitSitemap('snapshot', whole, {
            without,
            maxBytes: style && HOST_FILE_BYTES,
            options: { onWarning },
          }),
          {
            file,
            // A host's dashboard can set a variable for one deploy, where it can't add a flag.
            allowShrink:
              flags.allowShrink || !/^(?:|0|false)$/i.test(process.env.SITEMILL_ALLOW_SHRINK?.trim() ?? ''),
            sourceTimeout: flags.sourceTimeout,
            signal: terminal.signal,
          },
        )
  terminal.result({ ...written, warnings, leftToServer: [...ofApp, ...unloadable.keys()] }, () => [
    ...Array.from(
      unloadable,
      ([name, cause]) =>
        `The server will read source "${name}" itself, since its code loads only inside Next: ${safeText(cause)}`,
    ),
    written.file === null
      ? 'No source needs a snapshot, so none was written.'
      : `Wrote ${plural(written.urlCount, 'URL')} to ${safeText(file)}.`,
  ])
}

/** The snapshot that is there already, or else a new one beside the config, in the config's language. */
function chooseFile(config: string): string {
  const known = [dirname(config), 'lib', 'src/lib'].flatMap((folder) =>
    ['ts', 'js', 'mjs'].map((extension) => join(folder, `${NAME}.${extension}`)),
  )
  const extension = config.endsWith('ts') ? 'ts' : config.endsWith('.js') ? 'js' : 'mjs'
  return known.find(existsSync) ?? join(dirname(config), `${NAME}.${extension}`)
}
