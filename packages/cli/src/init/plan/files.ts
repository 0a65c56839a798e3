import { findFileAt } from '../project/app-routes.ts'
import type { Project } from '../project/detect.ts'
import { findModule, isFile, readCode, specifierOf } from '../project/source-files.ts'
import type { Answers } from './answers.ts'
import { addToBuild, moveOldSitemap, PREVIOUS, type Change } from './changes.ts'
import { writeDefinition, type Definition } from './definition.ts'

export interface PlannedFile {
  path: string
  text: string
  /** A file that is there already and does its job, so that this one is not written. */
  existing: string | undefined
}

export interface Plan {
  definition: Definition
  /** The first describes the sitemap. */
  files: PlannedFile[]
  changes: Change[]
  /** The hand-written `sitemap.ts` that is a source, by the name that it will have. */
  previous: string | undefined
  /** What the build script must run, where `init` can't make it so. */
  missingCommand: string | undefined
}

const PAGE_COMPONENT = `

// The response is sent before anything renders, but Next wants a component.
export default function Sitemap() {
  return null
}`
const NO_SNAPSHOT = `/* eslint-disable */
// "sitemill snapshot" replaces this file before each build. Commit it, so that a fresh checkout has it.
export default null
`

export function planFiles(answers: Answers, project: Project): Plan {
  return project.router === 'none' ? planConfig(answers, project) : planRoute(answers, project)
}

/** With no server, a config, from which the command writes files. Those replace what a `sitemap.ts` exported. */
function planConfig(answers: Answers, project: Project): Plan {
  const path = configPath(project)
  const previous = project.oldSitemap
  const definition = writeDefinition(answers, project, { path, snapshot: undefined, previous })
  const files = [{ path, text: definition.text, existing: findModule('sitemill.config') }]
  const changes = project.isNext ? addToBuild('sitemill build', 'after') : []
  return {
    definition,
    files,
    changes: changes ?? [],
    previous,
    missingCommand: changes ? undefined : 'next build && sitemill build',
  }
}

function planRoute(answers: Answers, project: Project): Plan {
  const { root, oldSitemap, isTypeScript } = project
  const extension = isTypeScript ? 'ts' : 'js'
  const taken = findModule(`${root}lib/sitemap`) ?? findModule(`${root}lib/sitemap/index`)
  const isFree = taken === undefined || isDefinition(taken)
  const stem = `${root}lib/${isFree ? 'sitemap' : 'sitemill'}`
  const existing = isFree ? taken : findModule(stem)
  const path = existing ?? `${stem}.${extension}`
  // A definition that is there already keeps the set-up that it was written for.
  const refersTo = (name: string): boolean => existing === undefined || readCode(existing).includes(name)
  const renamed = oldSitemap?.replace(/sitemap(?=\.\w+$)/, PREVIOUS)
  const previous =
    renamed && refersTo(PREVIOUS) && !findModule(renamed.replace(/\.\w+$/, '')) ? renamed : undefined
  const snapshot = `${root}lib/sitemap-snapshot.${extension}`
  const hasSnapshot = refersTo('sitemap-snapshot')
  const definition = writeDefinition(answers, project, { path, snapshot, previous })

  const rival = findSitemapRoutes(project).find((file) => previous === undefined || file !== oldSitemap)
  const files: PlannedFile[] = [
    { path, text: definition.text, existing },
    ...(hasSnapshot
      ? [{ path: snapshot, text: NO_SNAPSHOT, existing: findModule(`${root}lib/sitemap-snapshot`) }]
      : []),
    ...draftRoutes(project, path, hasSnapshot ? 'handler' : 'sitemap', rival),
  ]
  // The command finds lib/sitemap by itself, unless another config comes first.
  if (!isFree || findModule('next-sitemap.config') || findModule('sitemill.config')) {
    const config = configPath(project)
    const text = `// For the sitemill command.\nexport { sitemap as default } from '${specifierOf(config, path)}'\n`
    files.push({ path: config, text, existing: findModule('sitemill.config') })
  }
  const scripts = hasSnapshot ? addToBuild('sitemill snapshot', 'before') : []
  const moves = previous === undefined ? [] : moveOldSitemap(oldSitemap!, previous)
  const missingCommand = scripts ? undefined : 'sitemill snapshot && next build'
  return { definition, files, changes: [...moves, ...(scripts ?? [])], previous, missingCommand }
}

/** An app's own code may have a `createSitemap` too. */
function isDefinition(file: string): boolean {
  return /sitemill[^]*\bcreateSitemap\b/.test(readCode(file))
}

/** Node reads a config itself, and in most projects takes a .js file for CommonJS. */
function configPath({ isTypeScript }: Project): string {
  return `sitemill.config.${isTypeScript ? 'ts' : 'mjs'}`
}

/** The files that answer /sitemap.xml already. */
export function findSitemapRoutes({ root, router, files, oldSitemap }: Project): string[] {
  return [
    oldSitemap,
    findFileAt('sitemap.xml', files, root),
    ...['app/sitemap', 'app/sitemaps/[file]/route', 'pages/sitemaps/[file]'].map((stem) =>
      findModule(root + stem),
    ),
    // A page with the address of a public file fails the build.
    router === 'pages' ? ['public/sitemap.xml'].find(isFile) : undefined,
  ].filter((file) => file !== undefined)
}

function draftRoutes(
  project: Project,
  definition: string,
  served: string,
  rival: string | undefined,
): PlannedFile[] {
  const { root, router, isTypeScript } = project
  function draft(
    stem: string,
    factory: string,
    argument: string,
    start: string,
    end = '',
  ): Omit<PlannedFile, 'existing'> {
    const path = `${root}${stem}.${isTypeScript ? 'ts' : 'js'}`
    const imports = `import { ${factory} } from '@sitemill/next'\nimport { ${argument} } from '${specifierOf(path, definition)}'`
    return { path, text: `${imports}\n\n${start} ${factory}(${argument})${end}\n` }
  }
  if (router === 'pages') {
    const page = draft(
      'pages/sitemap.xml',
      'sitemapPage',
      served,
      'export const getServerSideProps =',
      PAGE_COMPONENT,
    )
    return [{ ...page, existing: rival }]
  }
  return [
    { ...draft('app/sitemap.xml/route', 'sitemapRoute', served, 'export const { GET } ='), existing: rival },
    { ...draft('app/robots', 'nextRobots', 'sitemap', 'export default'), existing: project.robots },
  ]
}
