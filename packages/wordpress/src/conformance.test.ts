import { createHmac } from 'node:crypto'
import { describeHttpAdapter, type HttpAdapter, type Scene } from '@sitemill/testkit/conformance'
import type { StandIn } from '@sitemill/testkit/loopback'
import { wordpressStandIn, type RestOptions } from '@sitemill/testkit/wordpress'
import { wordpressGraphqlStandIn } from '@sitemill/testkit/wordpress-graphql'
import { wordpressGraphql } from './graphql/index.ts'
import { wordpress } from './index.ts'

const auth = { username: 'editor', password: 'abcd EFGH 1234 ijkl' }
const token = 'firewall-token-value'
const webhookSecret = 'a long random secret'

const toOptions = ({ secret }: Scene) => ({
  auth: { ...auth, password: secret(auth.password) },
  headers: { 'x-firewall-token': secret(token) },
  webhookSecret: secret(webhookSecret),
  types: ['post'],
  taxonomies: [],
})

/** The stand-in learns its own address from the first request. */
function serving(create: (options: RestOptions) => StandIn, options: RestOptions = {}) {
  const standInWithout: HttpAdapter['standInWithout'] = (slugs, gone, { folder, home, total }) => {
    let standIn: StandIn | undefined
    const content = slugs
      .map((slug, index) => ({ slug, id: index + 1 }))
      .filter(({ slug }) => !gone.has(slug))
    return (request) => {
      standIn ??= create({
        ...options,
        auth,
        content,
        folder,
        total,
        home: home(new URL(request.url).origin + folder),
      })
      return standIn(request)
    }
  }
  return { standInWithout, standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene) }
}

const shared = {
  pageSize: 100,
  secrets: [auth.password, btoa(`${auth.username}:${auth.password}`), token, webhookSecret],
  source: (connection, scene) => wordpress({ ...toOptions(scene), ...connection }),
  path: (slug) => `/${slug}/`,
  webhook() {
    const signature = createHmac('sha256', webhookSecret).update('1.{}').digest('hex')
    const headers = { 'x-sitemill-wordpress-signature': `t=1,v1=${signature}` }
    return new Request('https://example.com/api/sitemap', { method: 'POST', headers, body: '{}' })
  },
} satisfies Partial<HttpAdapter>

describeHttpAdapter('wordpress', {
  ...shared,
  ...serving(wordpressStandIn),
  isPage: ({ url }) => url.searchParams.get('rest_route') === '/wp/v2/posts',
})

const exactCount = 'its closing count is a checksum, and a wrong one fails in faults.test.ts'
describeHttpAdapter('wordpress with the plugin', {
  ...shared,
  ...serving(wordpressStandIn, { plugin: true }),
  isPage: ({ url }) => url.searchParams.get('rest_route') === '/sitemill/v1/urls',
  isStream: true,
  skip: { lowTotal: exactCount, highTotal: exactCount },
})

describeHttpAdapter('wordpressGraphql', {
  ...shared,
  ...serving(wordpressGraphqlStandIn),
  source: ({ url, ...connection }, scene) =>
    wordpressGraphql({ ...toOptions(scene), ...connection, endpoint: `${url}/graphql` }),
  isPage: ({ body }) => body.includes('SitemillContent'),
  skip: { lowTotal: 'it gets no total', highTotal: 'it gets no total' },
})
