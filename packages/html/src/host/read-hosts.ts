import type { BuildFiles } from './build-files.ts'
import { findWranglerConfig, readCloudflare, readCloudflareRedirects } from './cloudflare.ts'
import { findNetlifyConfig, hasForcedRule, readNetlify } from './netlify.ts'
import type { HostRules, Redirect } from './rules.ts'
import { findVercelConfig, readVercel } from './vercel.ts'

export interface Hosts {
  rules: HostRules[]
  /** What Cloudflare would follow and Netlify would not, where nothing tells which of them is the host. */
  doubtful: Redirect[]
}

/** The rules of the host that runs the build. Elsewhere, those of each host that the build has files for. */
export async function readHosts(files: BuildFiles, origin: string): Promise<Hosts> {
  const { VERCEL, NETLIFY, CF_PAGES, WORKERS_CI } = process.env
  const vercel = await findVercelConfig(files)
  const netlify = await findNetlifyConfig(files)
  const wrangler = await findWranglerConfig(files)
  const only = (rules: HostRules): Hosts => ({ rules: [rules], doubtful: [] })
  if (VERCEL) return only(await readVercel(files, vercel ?? {}, origin))
  if (NETLIFY) return only(readNetlify(files, netlify ?? {}, origin))
  if (CF_PAGES || WORKERS_CI) return only(readCloudflare(files, wrangler ?? {}, origin))

  const rules = vercel ? [await readVercel(files, vercel, origin)] : []
  if (wrangler) rules.push(readCloudflare(files, wrangler, origin))
  if (netlify || !wrangler) rules.push(readNetlify(files, netlify ?? {}, origin))
  const isKnown = netlify || wrangler || hasForcedRule(files)
  return { rules, doubtful: isKnown ? [] : readCloudflareRedirects(files) }
}
