import { findLocaleSegment, layoutsOf, withoutLocale } from '../project/app-routes.ts'
import type { Project } from '../project/detect.ts'
import { namesSitemap, readRobots } from '../project/robots.ts'
import { findModule, isFile, readCode, withImports } from '../project/source-files.ts'
import type { Answers } from './answers.ts'
import { findServices } from './choose-sources.ts'
import { PLACEHOLDER_SITE } from './definition.ts'
import type { Exclusion } from './exclusions.ts'
import { findSitemapRoutes, type Plan } from './files.ts'
import { installSteps } from './install-steps.ts'
import { findContentFolder } from './propose-paths.ts'
import { hiddenTag } from './reuse.ts'
import { starterOf } from './sources.ts'

type Step = string | false | undefined

const LOCAL_SITEMAP = 'http://localhost:3000/sitemap.xml'
const FIXED_CANONICAL = /\bcanonical\s*:\s*["'](?:\/|https?:)[^"']*["']/

/** What is left for the user to do, in order. */
export function nextSteps(answers: Answers, project: Project, plan: Plan): string[] {
  const { path, existing } = plan.files[0]!
  const site = plan.definition.site.url ?? PLACEHOLDER_SITE
  const steps: Step[] = [
    ...(existing === undefined
      ? [
          ...installSteps([...plan.definition.packages, '@sitemill/cli'], project.packages),
          ...aboutSettings(path, answers, plan),
          ...aboutSources(path, answers, project, plan),
          ...aboutPages(path, project, plan),
        ]
      : [`Change the site and the sources in ${existing}.`]),
    ...aboutOtherFiles(existing ?? path, site, project, plan),
    project.router !== 'none' &&
      (answers.sources.length > 0 || plan.previous !== undefined) &&
      `A source may list pages that the app can't show, and only the running app can tell. To find those, run: sitemill audit ${LOCAL_SITEMAP} --site ${site}`,
    compare(site, project),
  ]
  return steps.filter((step) => typeof step === 'string')
}

function aboutSettings(
  path: string,
  { host }: Answers,
  { definition: { site, newVariables } }: Plan,
): Step[] {
  return [
    site.variable === undefined &&
      site.url === undefined &&
      `In ${path}, replace ${PLACEHOLDER_SITE} with the address of your site.`,
    site.variable !== undefined &&
      site.url === undefined &&
      `The site's address comes from ${site.variable}. Check that your host sets it, and write that address for ${PLACEHOLDER_SITE} in the commands below.`,
    newVariables.length > 0 && `Set ${newVariables.join(', ')} in .env.local and on your host.`,
    host === 'cloudflare' &&
      `So that all instances share one sitemap, bind an R2 bucket as SITEMAP_BUCKET, and write cloudflare({ bucket: 'SITEMAP_BUCKET' }) in ${path}.`,
  ]
}

function aboutSources(
  path: string,
  answers: Answers,
  project: Project,
  { definition, previous }: Plan,
): Step[] {
  const free = definition.otherRoutes.map(({ route }) => route).join(', ')
  const placed = Array.from(definition.placements, ([kind, { options, routes }]): Step => {
    const { advice, label, paths } = starterOf(kind)
    const todo = [
      advice ?? (options.length > 0 && "Check the types and paths, which follow the app's routes."),
      paths &&
        routes.length === 0 &&
        free &&
        `Which route shows the pages from ${label}? The path there is a guess. The app has ${free}.`,
    ].filter(Boolean)
    return todo.length > 0 && `In ${path}, at "${kind}": ${todo.join(' ')}`
  })
  const unused = findServices(project)
    .filter((kind) => !answers.sources.includes(kind))
    .map(starterOf)
    .map(
      ({ label, from }) =>
        `The app uses ${label}. To list its pages with their dates, add ${from[1]}() from ${from[0]} to the sources in ${path}.`,
    )
  const routes = definition.otherRoutes.map((page): Step => {
    if (page.is !== 'unlisted') return undefined
    const how = page.recipe
      ? `the ${page.recipe.label} recipe shows how: ${page.recipe.page}`
      : 'docs/guides/own-database.md shows how'
    if (previous !== undefined || definition.sideSources.length > 0)
      return page.recipe && `The earlier sitemap must list ${page.route}, or else add a source for it; ${how}`
    const lack = page.isBuilt
      ? `Only a new build adds pages of ${page.route}`
      : `Nothing lists ${page.route} yet`
    return `${lack}. Add a source for it in ${path}; ${how}`
  })
  const unread = project.sideSitemaps
    .filter((side) => !definition.sideSources.includes(side))
    .map(
      ({ file, route }) =>
        `The new sitemap lacks the URLs of ${route}. Add what ${file} reads as a source in ${path}.`,
    )
  const tag = answers.sources.includes('shopify') && hiddenTag(project)
  return [
    ...placed,
    tag && `The app hides some products by a tag, so ${path} has excludeTags: ['${tag}'].`,
    ...unused,
    ...routes,
    ...unread,
  ]
}

function aboutPages(path: string, project: Project, { definition: { exclusions } }: Plan): Step[] {
  const { pages, intlRouting, middleware, router } = project
  const locale = intlRouting === undefined ? findLocaleSegment(pages.map(({ route }) => route)) : undefined
  const heirs = pages.filter(({ route, file }) => {
    const layout = layoutsOf(file)
      .map(readCode)
      .find((code) => /\balternates\b/.test(code))
    return (
      withoutLocale(route) !== '/' &&
      FIXED_CANONICAL.test(layout ?? '') &&
      !/\balternates\b/.test(withImports([file]).map(readCode).join())
    )
  })
  const { rules, spared } = exclusions
  const list = (some: readonly Exclusion[]): string =>
    some.map(({ rule, reason }) => `\n       ${rule}: ${reason}`).join('')
  return [
    rules.length > 0 &&
      `"exclude" in ${path} leaves out these pages. Remove the line of any that search should find:${list(rules)}`,
    spared.length > 0 &&
      `These pages look private, but the earlier sitemap names them, or their rule would match other pages too. To leave one out, add it to "exclude" in ${path}:${list(spared)}`,
    heirs.length > 0 &&
      `These pages inherit their layout's canonical, so search engines take them for copies: ${heirs.map(({ route }) => route).join(', ')}. Move "alternates.canonical" from the layout to the page that it names.`,
    locale &&
      `The routes start with ${locale}. In ${path}, name the languages, as in i18n: { locales: ['en', 'de'], defaultLocale: 'en' }, and add prefixDefault: true there if each has a prefix.`,
    router !== 'none' &&
      middleware &&
      `Check that ${middleware} lets /sitemap.xml and /robots.txt through. Add any other page that it guards to "exclude".`,
  ]
}

function aboutOtherFiles(path: string, site: string, project: Project, plan: Plan): Step[] {
  const { router, robots, oldSitemap } = project
  const isServed = router !== 'none'
  const oldConfig = findModule('next-sitemap.config')
  const oldRoute = findSitemapRoutes(project).find(
    (file) => !readCode(file).includes('sitemill') && (plan.previous === undefined || file !== oldSitemap),
  )
  const contentDir = plan.definition.placements.has('markdown') ? findContentFolder() : undefined
  const readsFiles =
    plan.previous &&
    withImports([oldSitemap!]).some((file) => /["'](?:node:)?fs(?:\/promises)?["']/.test(readCode(file)))
  return [
    !isServed &&
      plan.previous &&
      `"sitemill build" runs ${plan.previous} outside Next. If that file imports what only a bundler can load, such as MDX, take "previous" out of ${path}, and compare the dates.`,
    plan.missingCommand && `Have the build run: ${plan.missingCommand}`,
    oldConfig &&
      `Take next-sitemap out of package.json's scripts, or its files in public will hide the new sitemap. Move the rules of ${oldConfig} over, with those for robots.txt: docs/guides/migrate-from-next-sitemap.md`,
    isServed &&
      oldRoute &&
      `${oldRoute} serves /sitemap.xml already. Remove it and run "sitemill init" again, or have it use ${path}.`,
    isServed &&
      (contentDir ?? readsFiles) &&
      `A source reads files as the server runs. For standalone output and serverless hosts, add outputFileTracingIncludes: { '/sitemap.xml': ['./${contentDir ?? 'their-folder'}/**'] } to next.config.`,
    robots &&
      !namesSitemap(robots) &&
      `${robots} names no sitemap. Add the line "Sitemap: ${site}/sitemap.xml" to what it gives.`,
    isServed &&
      readRobots(robots)('/sitemap.xml?file=sitemap-pages-1.xml') &&
      `${robots} forbids the shards of a large sitemap, whose URLs have a query. Allow /sitemap.xml?file= there.`,
    isServed &&
      project.mayExport &&
      'next.config can ask for a static export, which fails with the new route. If you deploy that export, undo these changes and run "sitemill init --router none".',
    router === 'app' &&
      isFile('public/sitemap.xml') &&
      'Remove public/sitemap.xml, which has the address of the new sitemap.',
  ]
}

function compare(site: string, { router, isNext }: Project): string {
  const diff = `compare the new sitemap with the live one: sitemill diff ${site}/sitemap.xml`
  if (router !== 'none') return `Build and start the app, and ${diff} ${LOCAL_SITEMAP} --site ${site}`
  return isNext
    ? `Build the app, and ${diff} out`
    : `Run "sitemill build", which writes public/sitemap.xml, and ${diff} public`
}
