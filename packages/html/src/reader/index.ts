// For sitemill's own packages, and no public API. Next apps bundle this folder, so it imports nothing of Node's.
export { headerSaysNoindex } from './directives.ts'
export { hashPage } from './page-hash.ts'
export { readPage, type PageFacts, type PageHeaders } from './read-page.ts'
