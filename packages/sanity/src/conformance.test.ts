import { createClient } from '@sanity/client'
import { describeHttpAdapter } from '@sitemill/testkit/conformance'
import { sanityClientConfig, sanityStandIn, signSanityWebhook } from '@sitemill/testkit/sanity'
import { createClient as createClient7 } from 'sanity-client-7'
import { sanity } from './index.ts'

const token = 'a-viewer-token'
const webhookSecret = 'a-signing-secret'
const toPost = (slug, index) => ({ _id: `post-${index}`, _type: 'post', slug: { current: slug } })

function standInWithout(slugs, gone, { folder }) {
  const documents = slugs.map(toPost).filter(({ slug }) => !gone.has(slug.current))
  return sanityStandIn({ token, folder, isPrivate: true, documents })
}

// Version 8 replaced the transport that versions 6 and 7 share.
for (const [version, create] of Object.entries({ 7: createClient7, 8: createClient })) {
  describeHttpAdapter(`sanity (client ${version})`, {
    pageSize: 1000,
    secrets: [token, webhookSecret],
    standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene),
    standInWithout,
    source: ({ url, timeout, retries }, { secret }) =>
      sanity({
        client: create({ ...sanityClientConfig(url), token: secret(token) }),
        webhookSecret: secret(webhookSecret),
        paths: { post: '/blog/:slug' },
        timeout,
        retries,
      }),
    path: (slug) => `/blog/${slug}`,
    webhook: () => signSanityWebhook('https://example.com/hook', webhookSecret, { _id: 'post-0' }),
    skip: {
      linksOnSite: 'it gets slugs, not links',
      lowTotal: 'it gets no total',
      highTotal: 'it gets no total',
    },
  })
}
