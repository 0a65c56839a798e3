// For sitemill's own packages, and no public API. The audit asks for pages and walks links as `crawl()` does.
export { isServerTrouble } from './http/fetcher.ts'
export { LinkWalk, withoutTracking, type CutShort, type Step } from './http/link-walk.ts'
export { parseRobots, readRobots, type RobotsRules } from './http/robots.ts'
export { SiteClient, type Answered, type Visit } from './http/site-client.ts'
export { MAX_DEPTH } from './reader/nesting.ts'
export { MAX_PAGE_BYTES } from './site/read-bytes.ts'
export { stemOf } from './site/site.ts'
