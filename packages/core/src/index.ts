export type { ChangeFrequency, Entry, EntryInput, FinishedEntry, News, Video } from './entry.ts'
export { SitemillError, type ErrorCode } from './errors/sitemill-error.ts'
export type { ReadContext, ResumableContext, SourceContext } from './source/context.ts'
export type { Cursor } from './source/cursor.ts'
export { paged, type PagedOptions } from './source/paged.ts'
export { defineSource, type Source, type WebhookVerifier } from './source/define-source.ts'
export type { OmitReason, Report, Warning } from './report/report.ts'
export { robotsTxt, type RobotsOptions, type RobotsRule } from './robots/robots-txt.ts'
export type { SitemapFile } from './shard/lay-out.ts'
export { createSitemap, type Sitemap } from './sitemap/create-sitemap.ts'
export type { SitemapOptions } from './sitemap/options.ts'
export {
  createHandler,
  type CheckedRefresh,
  type Handler,
  type SitemapHandler,
} from './serve/create-handler.ts'
export type { HandlerOptions, RefreshEvent } from './serve/instance/options.ts'
export type { HandlerStatus } from './serve/status.ts'
export { fromUnstorage } from './store/from-unstorage.ts'
export { memoryStore } from './store/memory-store.ts'
export type { BasicStore, Store } from './store/store.ts'
export type { Host } from './serve/instance/host.ts'
