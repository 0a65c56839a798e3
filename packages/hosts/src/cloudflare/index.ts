export { cloudflare } from './cloudflare.ts'
export type { CloudflareOptions } from './options.ts'
