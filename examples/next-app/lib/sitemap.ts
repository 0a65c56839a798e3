import { createHandler, createSitemap } from '@sitemill/core'
import { nextRoutes } from '@sitemill/next'
import { sanity } from '@sitemill/sanity'
import { shopify } from '@sitemill/shopify'
import { wordpress } from '@sitemill/wordpress'
import { sanityClient } from './guides'

export const sitemap = createSitemap({
  site: process.env.SITE_URL,
  // One file would do for so few URLs. This shows the index and its shards.
  index: 'always',
  sources: {
    shop: shopify({
      storeDomain: process.env.SHOPIFY_STORE_DOMAIN,
      publicAccessToken: process.env.SHOPIFY_STOREFRONT_TOKEN,
      types: ['product'],
      images: true,
      webhookSecret: process.env.SHOPIFY_WEBHOOK_SECRET,
    }),
    blog: wordpress({
      url: process.env.WORDPRESS_URL,
      types: ['post'],
      taxonomies: [],
      paths: { post: '/blog/:slug' },
      webhookSecret: process.env.WORDPRESS_WEBHOOK_SECRET,
    }),
    guides: sanity({
      client: sanityClient,
      paths: { guide: '/guides/:slug' },
      webhookSecret: process.env.SANITY_WEBHOOK_SECRET,
    }),
    pages: nextRoutes(),
  },
  exclude: ['/cart'],
})

export const handler = createHandler(sitemap, { snapshot: () => import('./sitemap-snapshot'), maxAge: 600 })
