import { isRecord } from '@sitemill/core/adapter'
import type { Ask } from './client.ts'
import { isNodes, type Pager } from './connection.ts'
import { wrongShape } from './explain.ts'
import type { ShopifyType } from './items.ts'
import type { Settings } from './options.ts'
import { pageByCreation, pageFromBothEnds } from './past-depth.ts'
import { RESOURCES } from './resources.ts'
import { selectFields } from './selection.ts'

const POLICIES = ['privacyPolicy', 'refundPolicy', 'shippingPolicy', 'termsOfService', 'subscriptionPolicy']
const NEWER_POLICIES = { since: '2026-04', names: ['contactInformation', 'legalNotice', 'termsOfSale'] }

interface SitemapPage {
  pagesCount?: { count: number } | null
  resources?: { hasNextPage?: unknown; items?: unknown } | null
}

/** The list of one type in one locale. */
export function createPager(type: ShopifyType, ask: Ask, settings: Settings): Pager {
  const selection = selectFields(type, settings)
  if (type === 'policy') return pagePolicies(ask, selection, settings.apiVersion)
  if (type === 'metaobject') return pageMetaobjects(ask, selection)
  const connection = { ask, name: RESOURCES[type].connection!, selection }
  // Several locales are matched up by their products' dates.
  return type === 'product'
    ? pageByCreation(connection, (settings.locales?.length ?? 0) > 1)
    : pageFromBothEnds(connection)
}

function pagePolicies(ask: Ask, selection: string, apiVersion: string): Pager<number> {
  const names = apiVersion >= NEWER_POLICIES.since ? [...POLICIES, ...NEWER_POLICIES.names] : POLICIES
  return {
    start: 1,
    async page() {
      const { shop } = await ask({
        body: `shop { ${names.map((name) => `${name} { ${selection} }`).join(' ')} }`,
      })
      const items =
        isRecord(shop) && names.flatMap((type) => (shop[type] === null ? [] : [{ ...shop[type]!, type }]))
      if (!isNodes(items)) throw wrongShape('a list of policies')
      return { items, next: null }
    },
  }
}

/** Only `sitemap` knows which metaobjects are pages. It goes by page number, and an empty page is not its end. */
function pageMetaobjects(ask: Ask, selection: string): Pager<number> {
  const body = `sitemap(type: METAOBJECT) {
    pagesCount { count }
    resources(page: $page) { hasNextPage items { ... on SitemapResourceMetaobject { ${selection} } } }
  }`
  return {
    start: 1,
    async page(page) {
      const { sitemap } = await ask({ body, variables: { page: ['Int!', page] } })
      const { pagesCount, resources } = (sitemap ?? {}) as SitemapPage
      const { items, hasNextPage } = resources ?? {}
      if (!isNodes(items) || typeof hasNextPage !== 'boolean') throw wrongShape('a page of metaobjects')
      // A page past the count leads back to itself, which the paging loop refuses.
      const isPastTheEnd = items.length === 0 && page > (pagesCount?.count ?? page)
      if (!hasNextPage) return { items, next: null }
      return { items, next: isPastTheEnd ? page : page + 1 }
    },
  }
}
