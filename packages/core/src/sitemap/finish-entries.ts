import { dedupe } from '../dedupe/dedupe.ts'
import { linkLocales, type LocaleRules } from '../languages/link-locales.ts'
import { RemovedPages } from '../languages/removed-pages.ts'
import { mendAlternates } from '../languages/mend-alternates.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { createExcluder } from '../filter/exclude.ts'
import { localeOf } from '../languages/localise.ts'
import { NewsWindow } from '../filter/news-window.ts'
import type { Batch, CheckedEntry, Excluder } from '../normalise/checked-entry.ts'
import type { BuildLog, SourceLog } from '../report/build-log.ts'
import { isLocalised, routingOf, type Plan } from './plan.ts'
import { blame } from './read-sources.ts'
import { isSource } from '../source/define-source.ts'

/** Merges the sources' entries, and checks the whole. The handler does so with its stored ones. A build with no URLs fails here. */
export async function* finishEntries(
  plan: Plan,
  batches: AsyncIterable<Batch>,
  log: BuildLog,
  news = new NewsWindow(Date.now()),
): AsyncGenerator<Batch> {
  const checked = warnOfDisallowed(plan, mergeEntries(plan, batches, log, news), log)
  let isEmpty = true
  for await (const batch of plan.watch?.(checked, log) ?? checked) {
    isEmpty &&= batch.entries.length === 0
    yield batch
  }
  if (isEmpty && !plan.options.newsOnly && !isIndexOnly(plan)) throw emptyError(plan, log)
}

/** The stages that need every source's entries, or the clock: linking translations, `only`, `newsOnly` and dedupe. */
export function mergeEntries(
  plan: Plan,
  batches: AsyncIterable<Batch>,
  log: BuildLog,
  news = new NewsWindow(Date.now()),
): AsyncGenerator<Batch> {
  return dedupe(keepListed(plan, linkTranslations(plan, batches, log), log, news), log)
}

function linkTranslations(plan: Plan, batches: AsyncIterable<Batch>, log: BuildLog): AsyncIterable<Batch> {
  const { exclude = [], transform, i18n } = plan.options
  const routing = routingOf(plan)
  const [plain, localised] = [undefined, routing].map((one) => createExcluder(exclude, plan.site, one))
  const excluderOf = (source: string): Excluder | undefined => {
    const excluder = isLocalised(plan, source) ? localised : plain
    return excluder && blaming(source, excluder)
  }
  const hasFunctions = transform !== undefined || exclude.some((rule) => typeof rule === 'function')
  const removed = routing && new RemovedPages(routing)
  const noted = removed?.watch(batches) ?? batches
  const mended =
    hasFunctions || exclude.length > 0
      ? mendAlternates(noted, { site: plan.site, excluderOf, hasFunctions })
      : noted
  if (routing === undefined) return mended
  const { expand = true, prefixDefault } = i18n!
  const rules: LocaleRules = {
    ...routing,
    expand,
    excluderOf,
    laterSources: findLaterSources(plan, expand),
    isLocalised: (source) => isLocalised(plan, source),
    isRemoved: (page) => removed!.has(page),
    doubtsPrefix: !expand && prefixDefault === undefined,
  }
  return linkLocales(mended, rules, log)
}

/** Any adapter or function may omit a translation, which must be known before that is invented. */
function findLaterSources(plan: Plan, expand: boolean): string[] {
  const sources = Object.entries(plan.options.sources)
  const last = sources.findLastIndex(
    ([name, input]) =>
      isLocalised(plan, name) || (expand && (typeof input === 'function' || isSource(input))),
  )
  return sources.slice(last + 1).map(([name]) => name)
}

function blaming(source: string, excluder: Excluder): Excluder {
  return (entry) => {
    try {
      return excluder(entry)
    } catch (error) {
      throw blame(source, error)
    }
  }
}

async function* keepListed(
  plan: Plan,
  batches: AsyncIterable<Batch>,
  log: BuildLog,
  news: NewsWindow,
): AsyncGenerator<Batch> {
  const { newsOnly, i18n } = plan.options
  const routing = i18n?.only && routingOf(plan)
  const isListed = (entry: CheckedEntry, own: SourceLog): boolean => {
    if (!routing || localeOf(entry, routing).isListed) return !newsOnly || news.keeps(entry, own)
    own.counts.excluded++
    own.trace?.('excluded', entry.origin + entry.path, '"i18n.only"')
    return false
  }
  for await (const batch of batches) {
    const { source, entries } = batch
    if (!routing && !newsOnly) yield batch
    else yield { ...batch, entries: entries.filter((entry) => isListed(entry, log.source(source))) }
  }
}

async function* warnOfDisallowed(
  { robots }: Plan,
  batches: AsyncIterable<Batch>,
  log: BuildLog,
): AsyncGenerator<Batch> {
  const findDisallow = await robots.read?.()
  if (findDisallow === undefined) return yield* batches
  let first: string | undefined
  let count = 0
  for await (const batch of batches) {
    const disallowed = batch.entries.filter(({ path }) => findDisallow(path) !== undefined)
    first ??= disallowed[0]?.path
    count += disallowed.length
    yield batch
  }
  if (first === undefined) return
  const urls = count > 1 ? `${first} and ${count - 1} more` : first
  const problem = `The sitemap lists ${urls}, which robots.txt forbids, as by "Disallow: ${findDisallow(first)}".`
  log.warn({ code: 'NOTICE', message: `${problem} Exclude such URLs, or allow them.`, value: first })
}

/** Whether the sitemap is meant to list other sitemaps alone. A source that is empty by surprise is still an error. */
function isIndexOnly({ options: { additionalSitemaps, sources, minUrls } }: Plan): boolean {
  const mayBeEmpty = ([name, input]: [string, unknown]): boolean =>
    minUrls?.[name] === 0 || (Array.isArray(input) && input.length === 0)
  return Boolean(additionalSitemaps?.length) && Object.entries(sources).every(mayBeEmpty)
}

function emptyError({ options }: Plan, log: BuildLog): SitemillError {
  const excluded = Object.values(log.toReport().sources).reduce((sum, counts) => sum + counts.excluded, 0)
  const rules = options.i18n?.only ? '"i18n.only", "exclude" and "transform"' : '"exclude" and "transform"'
  const cause =
    excluded > 0
      ? `${rules} removed all ${excluded}. Narrow them.`
      : 'no source gave one. Check that their content is published.'
  return new SitemillError('EMPTY', `The sitemap would have no URLs: ${cause}`)
}
