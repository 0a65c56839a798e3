export { deployToCloudflare, installCloudflareTools } from './cloudflare.ts'
export type { ColdDeployment, Deployment, Instance } from './deployment.ts'
export { deployToNetlify, STANDALONE_ENV } from './netlify.ts'
export { deployToVercel } from './vercel.ts'
