import type { Page } from '../project/app-routes.ts'
import type { Project } from '../project/detect.ts'
import type { HostKind } from '../project/host.ts'
import { findSite, type SiteClues } from '../project/site.ts'
import { isFile, readCode, specifierOf } from '../project/source-files.ts'
import type { Answers } from './answers.ts'
import { planExclusions, type Exclusion, type Exclusions } from './exclusions.ts'
import { findOtherRoutes, type Fate } from './other-routes.ts'
import { COLLECTION } from './propose-paths.ts'
import { hiddenHandles } from './reuse.ts'
import { shareRoutes, type Placement } from './share-routes.ts'
import { starterOf, type Pen, type SourceKind } from './sources.ts'

/** The module that describes the sitemap, and what went into it. */
export interface Definition {
  text: string
  /** The packages that it needs. */
  packages: string[]
  /** The variables that it reads, and that the project doesn't have yet. */
  newVariables: string[]
  site: SiteClues
  placements: ReadonlyMap<SourceKind, Placement>
  exclusions: Exclusions
  otherRoutes: (Page & Fate)[]
  /** The app's other sitemap routes that are sources. */
  sideSources: Page[]
}

/** The files that the definition refers to. Without a snapshot it is a config, and has no handler. */
interface Places {
  path: string
  snapshot: string | undefined
  previous: string | undefined
}

export const PLACEHOLDER_SITE = 'https://example.com'
const LOCAL_SITE = 'http://localhost:3000'
const NEEDS_NO_REQUEST = /\bfunction GET\(\)|\bGET = (?:async )?\(\)/
const HOST_PACKAGES: Record<HostKind, readonly string[]> = {
  vercel: ['@sitemill/hosts', '@vercel/functions'],
  netlify: ['@sitemill/hosts', '@netlify/blobs', '@netlify/functions'],
  cloudflare: ['@sitemill/hosts'],
  other: [],
}

export function writeDefinition(answers: Answers, project: Project, places: Places): Definition {
  const { path, snapshot, previous } = places
  const imports = new Map<string, Set<string>>()
  const newVariables: string[] = []
  const pen: Pen = {
    project,
    use(from, name) {
      const specifier = isFile(from) ? specifierOf(path, from) : from
      imports.set(specifier, (imports.get(specifier) ?? new Set<string>()).add(name))
    },
    env(usual, kind) {
      const own = project.variables.includes(usual)
        ? usual
        : project.variables.find((name) => kind.test(name))
      if (own === undefined) newVariables.push(usual)
      return `process.env.${own ?? usual}`
    },
  }
  const site = answers.site === undefined ? findSite(project) : { url: answers.site, variable: undefined }
  const placements = shareRoutes(answers.sources, project.pages)
  const exclusions = planExclusions(project)
  exclusions.rules.push(...findHiddenCollections(placements.get('shopify'), project))
  const filled = [...placements.values()].flatMap(({ routes }) => routes.map(({ route }) => route))
  const otherRoutes = findOtherRoutes(project, [...filled, ...exclusions.routes])
  const sideSources = project.sideSitemaps.filter(({ file }) => NEEDS_NO_REQUEST.test(readCode(file)))

  // The first source wins a duplicate, so those that know the most about a page come first.
  const sources = [
    ...answers.sources.map((kind) => writeSource(kind, placements.get(kind)!, pen)),
    ...(previous === undefined ? [] : [writePrevious(specifierOf(path, previous), pen)]),
    ...sideSources.map((side) => writeSideSitemap(side, path, pen)),
    writePages(otherRoutes, places, pen),
  ]
  pen.use('@sitemill/core', 'createSitemap')
  const body = [
    `${snapshot === undefined ? 'export default' : 'export const sitemap ='} createSitemap({`,
    indent([
      `site: ${writeSite(site)},`,
      ...block('sources: {', sources, '},'),
      ...block(
        'exclude: [',
        exclusions.rules.map(({ rule, reason }) => `${quote(rule)}, // ${reason}`),
        '],',
      ),
      ...writeLanguages(pen),
      '// In a large sitemap, a change then touches two files at most.',
      'shard: { stable: true },',
    ]),
    '})',
    ...(snapshot === undefined ? [] : ['', ...writeHandler(specifierOf(path, snapshot), answers.host, pen)]),
  ]
  const isOwnFile = (from: string): number => Number(from.startsWith('.'))
  const head = [...imports]
    .sort(([one], [other]) => isOwnFile(one) - isOwnFile(other) || (one < other ? -1 : 1))
    .map(([from, names]) => `import { ${[...names].sort().join(', ')} } from '${from}'`)
  const packages = [
    ...[...imports.keys()].filter((from) => !isOwnFile(from) && !from.startsWith('@sitemill/hosts')),
    ...(snapshot === undefined ? [] : HOST_PACKAGES[answers.host]),
  ]
  const text = [...head, '', ...body, ''].join('\n')
  return { text, packages, newVariables, site, placements, exclusions, otherRoutes, sideSources }
}

function writeSite({ variable, url }: SiteClues): string {
  if (variable === undefined) return quote(url ?? PLACEHOLDER_SITE)
  return `process.env.${variable} || ${quote(url ?? LOCAL_SITE)}`
}

function writeSource(kind: SourceKind, placement: Placement, pen: Pen): string {
  const { from, options, advice } = starterOf(kind)
  pen.use(...from)
  const lines = [...options(pen), ...placement.options].map((option) => `${option},`)
  // Unlike an adapter, a vendor's client throws as it is made if a variable is unset, and that would fail the build.
  const call = `${lines.some((line) => line.includes('createClient(')) ? '() => ' : ''}${from[1]}({`
  return [...(advice ? [`// ${advice}`] : []), ...block(`${kind}: ${call}`, lines, '}),')].join('\n')
}

function writePrevious(specifier: string, { use }: Pen): string {
  use('@sitemill/next', 'fromSitemapTs')
  return `// Your earlier sitemap, with its URLs and dates. Remove it once the other sources list them all.
previous: fromSitemapTs(() => import(${quote(specifier)})),`
}

function writeSideSitemap({ route, file }: Page, path: string, { use }: Pen): string {
  use('@sitemill/remote', 'remoteSitemap')
  return `// The URLs and dates of your ${route}. "fetch" calls that route's code, so no request is sent.
${quote(route.slice(1, -'.xml'.length).replaceAll('/', '-'))}: remoteSitemap({
  url: ${quote(LOCAL_SITE + route)},
  fetch: async () => (await import(${quote(specifierOf(path, file))})).GET(),
}),`
}

function writePages(
  routes: Definition['otherRoutes'],
  { path, snapshot, previous }: Places,
  pen: Pen,
): string {
  if (!pen.project.isNext) return "pages: ['/'],"
  pen.use('@sitemill/next', 'nextRoutes')
  const params = routes.flatMap(({ is, route, file }) => {
    if (is === 'never-found') return `${quote(route)}: [], // It has no pages.`
    if (is !== 'asked' || snapshot === undefined || previous !== undefined) return []
    return `// Asked again at each refresh, so that pages newer than the build are listed.
${quote(route)}: async () => (await import(${quote(specifierOf(path, file))})).generateStaticParams(),`
  })
  if (params.length === 0) return 'pages: nextRoutes(),'
  return block('pages: nextRoutes({', block('params: {', params, '},'), '}),').join('\n')
}

function writeLanguages({ project: { intlRouting }, use }: Pen): string[] {
  if (intlRouting === undefined) return []
  use('@sitemill/next', 'nextIntl')
  use(intlRouting, 'routing')
  return ['i18n: nextIntl(routing),']
}

function writeHandler(snapshot: string, host: HostKind, { use }: Pen): string[] {
  use('@sitemill/core', 'createHandler')
  const options = [
    '// The build writes this file, so that a new server can answer at once, even while a source is down.',
    `snapshot: () => import('${snapshot}'),`,
  ]
  if (host !== 'other') {
    use(`@sitemill/hosts/${host}`, host)
    options.push(`host: ${host}(),`)
  }
  return block('export const handler = createHandler(sitemap, {', options, '})')
}

function findHiddenCollections(shop: Placement | undefined, project: Project): Exclusion[] {
  const collections = shop?.routes.find(({ name }) => COLLECTION.test(name))
  const start = collections && hiddenHandles(project)
  return start ? [{ rule: `${collections.folder}/${start}*`, reason: 'the app hides these collections' }] : []
}

function block(open: string, lines: readonly string[], close: string): string[] {
  return lines.length === 0 ? [] : [open, indent(lines), close]
}

function indent(lines: readonly string[]): string {
  return lines.join('\n').replace(/^/gm, '  ')
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}
