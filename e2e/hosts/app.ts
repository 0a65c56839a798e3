import { join } from 'node:path'
import { createNextApp, type NextApp, type NextAppOptions } from '@sitemill/testkit/next-app'
import { run } from '@sitemill/testkit/process'
import { ROOT } from '../../scripts/workspace.ts'

export const SECRET = 'a-secret-for-webhooks-and-crons'
export const ROUTES = { sitemap: '/sitemap.xml', webhook: '/api/sitemap-webhook', cron: '/api/sitemap-cron' }
export const SNAPSHOT_AGE_S = 7200

/** What the deploying guide has a host add to `lib/sitemap.ts`. */
export interface HostCode {
  imports: string
  option: string
}

const route = (method: string, name: string): string => `
  import { ${name} } from '@sitemill/next'
  import { handler } from '@/lib/sitemap'
  export const { ${method} } = ${name}(handler)`

/** The README's app. Its `maxAge` is a variable, so that one snapshot can be young or old. */
const appFiles = ({ imports, option }: HostCode): Record<string, string> => ({
  'lib/sitemap.ts': `
    import { createHandler, createSitemap } from '@sitemill/core'
    import { nextRoutes } from '@sitemill/next'
    import { wordpress } from '@sitemill/wordpress'
    ${imports}

    export const sitemap = createSitemap({
      site: 'https://example.com',
      sources: { blog: wordpress({ url: process.env.WORDPRESS_URL }), pages: nextRoutes() },
    })

    export const handler = createHandler(sitemap, {
      snapshot: () => import('./sitemap-snapshot'),
      ${option},
      maxAge: Number(process.env.MAX_AGE ?? 3600),
      webhookSecret: process.env.WEBHOOK_SECRET,
    })`,
  'lib/sitemap-snapshot.ts': 'export default null\n',
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
  'app/contact/page.js': 'export default () => <h1>Contact</h1>',
  [`app${ROUTES.sitemap}/route.ts`]: route('GET', 'sitemapRoute'),
  [`app${ROUTES.webhook}/route.ts`]: route('POST', 'webhookRoute'),
  [`app${ROUTES.cron}/route.ts`]: route('GET', 'cronRoute'),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'esnext',
      moduleResolution: 'bundler',
      strict: true,
      paths: { '@/*': ['./*'] },
    },
  }),
})

/** The app after `sitemill snapshot`, which ran `SNAPSHOT_AGE_S` ago. */
export async function createApp(code: HostCode, options: NextAppOptions): Promise<NextApp> {
  const app = await createNextApp({
    ...options,
    files: { ...appFiles(code), ...options.files },
    packages: ['@sitemill/wordpress', '@sitemill/hosts', ...(options.packages ?? [])],
  })
  const setClockBack = `const { now } = Date; Date.now = () => now() - ${SNAPSHOT_AGE_S * 1000}`
  const command = [join(ROOT, 'packages/cli/dist/bin.js'), 'snapshot']
  await run(process.execPath, ['--import', `data:text/javascript,${setClockBack}`, ...command], {
    cwd: app.path,
    env: app.env,
  })
  return app
}
