import { layoutsOf, takesValue, withoutLocale, type Page } from '../project/app-routes.ts'
import type { Project } from '../project/detect.ts'
import { readCode, withImports } from '../project/source-files.ts'

/** What becomes of a route that takes a value, and that no adapter fills. */
export type Fate =
  /** It shows "not found" for any value. */
  | { is: 'never-found' }
  /** The build lists its pages, and they stay as they are. */
  | { is: 'built' }
  /** Its pages change between builds, and its `generateStaticParams` can be asked again. */
  | { is: 'asked' }
  | { is: 'unlisted'; recipe: Recipe | undefined; isBuilt: boolean }

export interface Recipe {
  label: string
  page: string
}

const RECIPES = [
  ['Payload', /^payload$/, /payload/i],
  ['Fumadocs', /^fumadocs-core$/, /fumadocs/],
  ['Prisma', /^(?:@prisma\/client|prisma)$/, /prisma/i],
  ['Drizzle', /^drizzle-orm$/, /drizzle/],
  ['Supabase', /^@supabase\//, /supabase/i],
  ['MongoDB', /^(?:mongodb|mongoose)$/, /mongo/i],
] as const
const ONLY_NOT_FOUND = /export default (?:async )?function\s*\w*\(\)[^{]*\{\s*(?:return )?notFound\(\);?\s*\}/
const GENERATES = /\b(?:generateStaticParams|getStaticPaths)\b/
const GENERATES_NONE = /generateStaticParams[^{\n]*(?:\{\s*return|=>) \[\]|\bpaths: \[\],/
const GENERATES_ALONE =
  /export (?:async )?function generateStaticParams\(\)|export const generateStaticParams = (?:async )?\(\)/
const REVALIDATES = /\brevalidate\s*[:=]\s*(?!false\b|0\b)\w|\bcacheLife\(|\btags\s*:\s*\[/

function fateOf(page: Page, { packages }: Project): Fate {
  const code = readCode(page.file)
  if (ONLY_NOT_FOUND.test(code)) return { is: 'never-found' }
  const nearby = [...withImports([page.file]), ...layoutsOf(page.file)].map(readCode)
  const installed = RECIPES.filter(([, name]) => [...packages].some((one) => name.test(one)))
  const used = installed.find(([, , mention]) => nearby.some((text) => mention.test(text)))
  const [label] = used ?? installed[0] ?? []
  const recipe = label && { label, page: `docs/guides/own-database.md#${label.toLowerCase()}` }
  const isBuilt = GENERATES.test(code) && !GENERATES_NONE.test(code)
  // A database gains rows between builds. Fumadocs reads files, which don't change.
  const changes = (used && label !== 'Fumadocs') || nearby.some((text) => REVALIDATES.test(text))
  if (isBuilt && !changes) return { is: 'built' }
  // Importing a page of Payload or Fumadocs would bundle their whole interface with the sitemap.
  const canAsk =
    isBuilt &&
    GENERATES_ALONE.test(code) &&
    !['Payload', 'Fumadocs'].includes(label ?? '') &&
    withoutLocale(page.route).match(/\[+/g)?.length === 1
  return canAsk ? { is: 'asked' } : { is: 'unlisted', recipe, isBuilt }
}

/** The routes that take a value, but for those that are filled or left out. */
export function findOtherRoutes(project: Project, settled: readonly string[]): (Page & Fate)[] {
  return project.pages
    .filter(({ route }) => takesValue(route) && !settled.includes(route))
    .map((page) => ({ ...page, ...fateOf(page, project) }))
}
