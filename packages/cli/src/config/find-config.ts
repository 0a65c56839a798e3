import { readFileSync, statSync } from 'node:fs'
import { SitemillError } from '@sitemill/core'

const NAMES = ['sitemill', 'next-sitemap'].flatMap((tool) =>
  ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`),
)

/** Where `init` puts the sitemap of a Next.js app. */
const APP_FILES = ['lib/sitemap', 'src/lib/sitemap'].flatMap((stem) => [`${stem}.ts`, `${stem}.js`])

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true
const definesSitemap = (path: string): boolean =>
  isFile(path) && readFileSync(path, 'utf8').includes('createSitemap')

/** The config that was named, or else the first in the working folder, or else the app's own sitemap module. */
export function findConfig(named: string | undefined): string {
  const file =
    named === undefined ? (NAMES.find(isFile) ?? APP_FILES.find(definesSitemap)) : [named].find(isFile)
  if (file !== undefined) return file
  throw new SitemillError(
    'INVALID_CONFIG',
    named === undefined
      ? `There is no sitemill.config.{ts,js,mjs}, next-sitemap.config.js or lib/sitemap.ts in ${process.cwd()}. Run "sitemill init", or name one with --config.`
      : `There is no config file at ${named}. Check the path after --config.`,
  )
}
