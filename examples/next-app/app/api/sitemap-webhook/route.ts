import { webhookRoute } from '@sitemill/next'
import { handler } from '@/lib/sitemap'

export const { POST } = webhookRoute(handler)
