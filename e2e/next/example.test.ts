import { runCli } from '@sitemill/testkit/cli'
import { createNextApp } from '@sitemill/testkit/next-app'
import { schemaErrors, hasAllSchemas } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'
import { startStandIns } from '../../examples/next-app/stand-ins/start.ts'
import { auditByCrawl, browse, SITE } from './browse.ts'

test('examples/next-app builds, and its sitemap lists every page of its three services', async () => {
  await using standIns = await startStandIns({ SITE_URL: SITE })
  await using app = await createNextApp({
    from: [new URL('../../examples/next-app', import.meta.url)],
    packages: ['@sitemill/sanity', '@sitemill/shopify', '@sitemill/wordpress', '@sanity/client'],
    env: standIns.env,
  })
  const snapshot = await runCli(['snapshot'], { cwd: app.path, env: standIns.env, built: true })
  expect(snapshot).toMatchObject({ code: 0, stderr: '' })
  await app.build()
  const server = await app.start()
  const site = browse(server)

  const listed = await site.urls('/sitemap.xml')
  const samples = ['/', '/blog', '/products/milk-jug', '/blog/caf%C3%A9-cr%C3%A8me', '/guides/washing']
  expect(listed).toEqual(expect.arrayContaining(samples.map(site.toUrl)))
  expect(listed).toHaveLength(14)
  expect(await auditByCrawl(server)).toEqual({ code: 0, findings: [], audited: 14, isComplete: true })
  expect(
    await schemaErrors(await site.text(`/sitemap.xml?file=sitemap-${hasAllSchemas ? 'shop' : 'blog'}-1.xml`)),
  ).toEqual([])
  expect(await site.text('/')).toContain('local stand-ins')
  expect(await site.text('/robots.txt')).toContain(`Sitemap: ${SITE}/sitemap.xml`)
})
