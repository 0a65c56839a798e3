export { deployToCloudflare, installCloudflareTools } from './cloudflare.ts'
export type { Deployment } from './deployment.ts'
export { deployToNetlify, STANDALONE_ENV } from './netlify.ts'
export { deployToVercel } from './vercel.ts'
