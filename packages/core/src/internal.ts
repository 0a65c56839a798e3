// For the packages that are released in step with the core. Nothing here is public API.

// Running a sitemap in a framework or in the command. None of these changes what it is given.
export { isSitemap } from './sitemap/create-sitemap.ts'
export { fitSitemap, outlineOf, warnOf } from './sitemap/fit-sitemap.ts'
export { alternatesOf } from './sitemap/alternates.ts'
export { isExcluded } from './sitemap/is-excluded.ts'
export { explainUrl, type Trace } from './sitemap/explain-url.ts'
export { indexOfShards, readItemShards, type ItemShards } from './sitemap/item-shards.ts'
export { holdToBaseline, type KeptCounts } from './snapshot/hold-to-baseline.ts'
export { ContentDates } from './dates/content-dates.ts'
export { encodeRobots } from './robots/robots-txt.ts'
export { connectHandler, type ConnectedHandler } from './serve/connect-handler.ts'

// Reading and writing URLs as the core does.
export { parseSite } from './sitemap/plan.ts'
export { applyTrailingSlash, isPreviewHost, type Location } from './url/site.ts'
export { resolveUrl } from './url/url.ts'
export { escapeRegExp, Pattern } from './url/pattern.ts'
export { LIMITS } from './encode/document.ts'
export { escapeXml } from './encode/escape.ts'
