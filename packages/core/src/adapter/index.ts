export { describeError, describeValue } from '../errors/describe.ts'
export { parseDate } from '../normalise/date.ts'
export { parseHreflang } from '../normalise/hreflang.ts'
export {
  checkOptions,
  isRecord,
  optionError,
  suggest,
  unsetError,
  type OptionRule,
} from '../options/check-options.ts'
export { parseUrlOption } from '../options/parse-url-option.ts'
export { readParts } from '../source/read-parts.ts'
export { deferUnset } from '../source/defer-unset.ts'
export { createCursorGuard, createProgressGuard } from '../source/end-guards.ts'
export { toEntries } from '../source/paged.ts'
export { walkPages, type PageOf } from '../source/walk-pages.ts'
export { readSideBySide } from '../source/side-by-side.ts'
export { isSourceInput, toSource, type SourceInput } from '../source/to-source.ts'
export { untilAborted } from '../source/waiting.ts'
export { adapterOptionRules, type AdapterOptions } from './adapter-options.ts'
export { checkKeys } from './check-keys.ts'
export { decodeText } from './decode-text.ts'
export { applyEntryOption, type EntryOption } from './entry-option.ts'
export { verifyHmac } from './hmac.ts'
export { createHttp, httpOptionRules, type Http, type HttpOptions } from './http.ts'
export { linkTranslations, type Translation } from './link-translations.ts'
export { addLocalePrefix, parseLocales, type Locale, type LocaleOption } from './locales.ts'
export { compilePath, templateFields, type PathBuilder, type PathRule } from './paths.ts'
export { placeLink } from './place-link.ts'
export { placeTranslations, toVersion, type Version } from './place-translations.ts'
export { shapeError, type Reply } from './reply.ts'
export { parseRetryAfter, passingError } from './retry.ts'
export type { CheckedPaths } from './template-types.ts'
export { createTimedVerifier } from './timed-verifier.ts'
export { parseWebhookBody } from './webhook-body.ts'
