import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { promisify } from 'node:util'
import type { UrlStyle } from '@sitemill/next/internal'

const TIMEOUT_MS = 60_000
const RESULT = /^sitemill-url-style (.+)$/m
// In a process of its own, since a config's plugins may print, change the environment or start a watcher.
const SCRIPT = `
require('next/dist/server/config').default('phase-production-build', process.cwd()).then((config) => {
  const trailingSlash = config.trailingSlash || (config.skipTrailingSlashRedirect ? undefined : false)
  const result = JSON.stringify({ basePath: config.basePath, trailingSlash })
  process.stdout.write('\\nsitemill-url-style ' + result + '\\n', () => process.exit())
})`

/**
 * The URL style that the coming `next build` will have, as Next reads it from next.config. With it, a server can
 * take the snapshot's shards as they are. It is `undefined` outside a Next.js app.
 */
export async function readComingUrlStyle(): Promise<UrlStyle | undefined> {
  if (!['app', 'pages', 'src/app', 'src/pages'].some(existsSync)) return undefined
  try {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=commonjs', '--eval', SCRIPT],
      {
        env: { ...process.env, NODE_ENV: 'production' },
        timeout: TIMEOUT_MS,
      },
    )
    return JSON.parse(RESULT.exec(stdout)![1]!)
  } catch {
    // Next is not installed, or its build will report the config's fault. The snapshot is right without the style.
    return undefined
  }
}
