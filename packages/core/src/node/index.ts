export { writeSitemap, type WriteOptions } from './write-sitemap.ts'
export { fileStore } from './file-store.ts'
export { sitemapListener, webhookListener } from './listeners.ts'
export { writeSnapshot, type SnapshotOptions, type SnapshotReport } from './write-snapshot.ts'
