// For @sitemill/cli, which is released in step with this package. Nothing here is public API, and none of it loads Next.
export { readBuiltApp, type BuiltApp, type UrlStyle } from './app/built-app.ts'
export { HOST_FILE_BYTES } from './app/host-limits.ts'
export { findPaths } from './routes/find-paths.ts'
export { marksOf } from './app/source-marks.ts'
export { UNBUNDLED } from './routes/page-modules.ts'
export { fitRoutes, ownSources } from './served/unlisted-routes.ts'
