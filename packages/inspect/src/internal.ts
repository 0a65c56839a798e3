// For @sitemill/cli, which is released in step with this package. Nothing here is public API.
// Every command loads it, so it imports no other package.
export { allowedBy } from './audit/tolerance.ts'
export { FIELDS as DIFF_FIELDS, KINDS as DIFF_KINDS } from './diff/names.ts'
export { describeFile } from './findings/findings.ts'
export { formatBytes, formatCount, plural } from './text/format.ts'
export { inFlags } from './text/in-flags.ts'
export { maskSecrets } from './text/mask.ts'
export { safeText } from './text/safe-text.ts'
