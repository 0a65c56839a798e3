import { sitemapRoute } from '@sitemill/next'
import { handler } from '@/lib/sitemap'

export const { GET } = sitemapRoute(handler)
