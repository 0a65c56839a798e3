import { existsSync } from 'node:fs'
import type { Project } from './detect.ts'

export const HOSTS = ['vercel', 'netlify', 'cloudflare', 'other'] as const
export type HostKind = (typeof HOSTS)[number]

/** The host whose own files the project has. */
export function findHost({ packages }: Project): HostKind {
  if (packages.has('@opennextjs/cloudflare')) return 'cloudflare'
  if (['netlify.toml', '.netlify'].some(existsSync) || packages.has('@netlify/plugin-nextjs'))
    return 'netlify'
  const isVercel =
    ['vercel.json', 'vercel.ts', '.vercel'].some(existsSync) || packages.has('@vercel/functions')
  return isVercel ? 'vercel' : 'other'
}
