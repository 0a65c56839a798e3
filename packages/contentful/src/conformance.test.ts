import { describeHttpAdapter } from '@sitemill/testkit/conformance'
import { contentfulStandIn, signContentfulWebhook } from '@sitemill/testkit/contentful'
import { contentful } from './index.ts'

const accessToken = 'delivery-token'
const webhookSecret = 'a-signing-secret'
const gate = 'a-proxy-token'
const noTotal = 'with cursors it gets no total'

for (const hasCursors of [true, false]) {
  const standInWithout = (slugs, gone, { folder, total }) =>
    contentfulStandIn({
      id: 'acme',
      accessToken,
      hasCursors,
      folder,
      total,
      contentTypes: { post: ['slug'] },
      entries: slugs.map((slug, index) => ({
        id: `entry${index}`,
        type: 'post',
        fields: { slug },
        isDraft: gone.has(slug),
      })),
    })

  describeHttpAdapter(hasCursors ? 'contentful' : 'contentful without cursors', {
    pageSize: 1000,
    secrets: [accessToken, webhookSecret, gate],
    path: (slug) => `/blog/${slug}`,
    standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene),
    standInWithout,
    source: ({ url, timeout, retries }, { secret }) =>
      contentful({
        host: url,
        space: 'acme',
        accessToken: secret(accessToken),
        webhookSecret: secret(webhookSecret),
        headers: { 'x-gate': secret(gate) },
        paths: { post: '/blog/:slug' },
        timeout,
        retries,
      }),
    webhook: () => signContentfulWebhook('https://example.com/hook', webhookSecret),
    skip: {
      linksOnSite: 'it gets fields, not links',
      ...(hasCursors && { lowTotal: noTotal, highTotal: noTotal }),
    },
  })
}
