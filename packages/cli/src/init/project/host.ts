import { existsSync } from 'node:fs'
import type { Project } from './detect.ts'
import { isFile, readCode } from './source-files.ts'

export const HOSTS = ['vercel', 'netlify', 'cloudflare', 'other'] as const
export type HostKind = (typeof HOSTS)[number]

const WRANGLER_FILES = ['wrangler.jsonc', 'wrangler.json', 'wrangler.toml']

/** The host whose own files the project has. */
export function findHost({ packages }: Project): HostKind {
  if (packages.has('@opennextjs/cloudflare')) return 'cloudflare'
  if (['netlify.toml', '.netlify'].some(existsSync) || packages.has('@netlify/plugin-nextjs'))
    return 'netlify'
  const isVercel =
    ['vercel.json', 'vercel.ts', '.vercel'].some(existsSync) || packages.has('@vercel/functions')
  return isVercel ? 'vercel' : 'other'
}

/** The binding that the Wrangler config has for the sitemap. Any other holds the app's own data. */
export function findCloudflareBinding(): { option: 'bucket' | 'db'; name: string } | undefined {
  const text = WRANGLER_FILES.filter(isFile).map(readCode).join('\n')
  const found = /\bbinding["']?\s*[:=]\s*["'](\w*SITEMAP\w*)/.exec(text)
  const kind =
    found &&
    text
      .slice(0, found.index)
      .match(/r2_buckets|d1_databases|kv_namespaces/g)
      ?.at(-1)
  if (!kind || kind === 'kv_namespaces') return undefined
  return { option: kind === 'r2_buckets' ? 'bucket' : 'db', name: found[1]! }
}
