import { describeError, isRecord } from '@sitemill/core/adapter'
import { headerSaysNoindex } from '@sitemill/html/internal'
import type { Params } from './options.ts'
import type { PageCode } from './page-code.ts'
import type { SegmentModule } from './page-modules.ts'
import { readModified } from './page-entries.ts'
import { probe, type Outcome } from './probe.ts'
import { judgeStatus, type Verdict } from './verdict.ts'

const FALLBACK_DIGEST = /^NEXT_HTTP_ERROR_FALLBACK;(\d+)/

/** Asks a route's layouts and its page, the outermost first. */
export function askModules(modules: readonly SegmentModule[]): PageCode {
  return {
    hasModules: modules.length > 0,
    generateParams: () => generateParams(modules),
    isNeverFound: () => isNeverFound(modules.at(-1)),
    judge: async (path, params) => (modules.length === 0 ? {} : judge(modules, path, params)),
  }
}

/** Calls each `generateStaticParams` with each result of the one above it, as Next does. */
async function generateParams(modules: readonly SegmentModule[]): Promise<Params[]> {
  let known: Params[] = [{}]
  for (const { generateStaticParams } of modules) {
    if (generateStaticParams === undefined) continue
    const next: Params[][] = []
    for (const params of known) {
      const { value: own = [], failure } = await probe(() => generateStaticParams({ params }))
      // Next gives root params to its own call alone. Any other failure would lose pages.
      if (failure && !describeError(failure.error).includes('next/root-params')) throw failure.error
      next.push(own.length === 0 ? [params] : own.map((more) => ({ ...params, ...more })))
    }
    known = next.flat()
  }
  return known
}

async function isNeverFound(page: SegmentModule | undefined): Promise<boolean> {
  if (page?.default === undefined) return false
  const props = {
    get params(): never {
      throw new Error('The answer depends on the params.')
    },
  }
  return whyGone(await probe(() => page.default!(props))) === 'not-found'
}

/** Judges a page that has no HTML by its metadata, and by whether its component leaves at once. */
async function judge(modules: readonly SegmentModule[], path: string, params: Params): Promise<Verdict> {
  const props = { params: Promise.resolve(encodeParams(params)), searchParams: Promise.resolve({}) }
  const merged: Record<string, unknown> = {}
  for (const { metadata, generateMetadata } of modules) {
    if (generateMetadata === undefined) {
      Object.assign(merged, metadata)
      continue
    }
    const outcome = await probe(() => generateMetadata(props, Promise.resolve({ ...merged })))
    const gone = whyGone(outcome)
    if (gone !== undefined) return { gone }
    // What could not be asked may well have replaced the layout's canonical.
    Object.assign(
      merged,
      outcome.failure || outcome.neededRequest ? { alternates: undefined } : outcome.value,
    )
  }
  return {
    gone: whyGone(await probe(() => modules.at(-1)?.default?.(props))),
    isNoindex: forbidsIndex(merged.robots),
    canonical: readCanonical(merged, path),
    modified: readModified(merged),
  }
}

/** Only `redirect()`, `notFound()` and their kin are evidence. Any other error may come from the missing render. */
function whyGone({ failure, neededRequest }: Outcome<unknown>): Verdict['gone'] {
  if (failure === undefined || neededRequest) return undefined
  const digest = String(Object(failure.error).digest)
  if (digest.startsWith('NEXT_REDIRECT')) return 'redirect'
  return judgeStatus(Number(FALLBACK_DIGEST.exec(digest)?.[1] ?? 200))
}

/** Pages get their params percent-encoded. */
function encodeParams(params: Params): Params {
  const encode = (value: string | number): string => encodeURIComponent(String(value).toWellFormed())
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      typeof value === 'object' ? value?.map(encode) : value && encode(value),
    ]),
  )
}

function forbidsIndex(robots: unknown): boolean {
  if (typeof robots === 'string') return headerSaysNoindex(robots)
  return (
    isRecord(robots) && (robots.index === false || robots.noindex === true || forbidsIndex(robots.googleBot))
  )
}

/** The canonical as Next would write it. */
function readCanonical(
  { alternates, metadataBase }: Record<string, unknown>,
  path: string,
): string | undefined {
  const given = isRecord(alternates) ? alternates.canonical : undefined
  const canonical = isRecord(given) && 'url' in given ? given.url : given
  // Next takes a URL object as a base for the page's own path, and "./" as that path.
  if (typeof canonical !== 'string' || canonical === '') return undefined
  if (URL.canParse(canonical)) return canonical
  const base = metadataBase instanceof URL || typeof metadataBase === 'string' ? String(metadataBase) : ''
  const own = canonical.startsWith('./') ? path.replace(/\/$/, '') + canonical.slice(1) : canonical
  return `${base.replace(/\/$/, '')}/${own.replace(/^\//, '')}`
}
