import type { Project } from '../project/detect.ts'
import { isInstalled } from './install-steps.ts'
import { SOURCE_KINDS, starterOf, type SourceKind } from './sources.ts'

/** More adapters than this were installed wholesale, and say nothing of the project. */
const MAX_CHOSEN_ADAPTERS = 4
/** `rest` holds several adapters, `remote` comes with the command, and `postgres` is also a store. */
const NO_SIGN_ALONE: readonly SourceKind[] = ['ghost', 'strapi', 'drupal', 'remote', 'postgres']

/** The services whose variables or clients the project has. */
export function findServices({ variables, packages }: Project): SourceKind[] {
  return SOURCE_KINDS.filter((kind) =>
    [...variables, ...packages].some((name) => starterOf(kind).sign?.test(name)),
  )
}

/**
 * The sources to write when no one is asked: each adapter that the user has installed. Before sitemill is
 * installed, or where all of it is, each service that the project uses.
 */
export function chooseSources(project: Project): SourceKind[] {
  const { packages } = project
  const services = findServices(project)
  const installed = SOURCE_KINDS.filter((kind) => isInstalled(starterOf(kind).from[0], packages))
  const chosen = installed.filter((kind) => !NO_SIGN_ALONE.includes(kind))
  if (!isInstalled('@sitemill/core', packages) || chosen.length > MAX_CHOSEN_ADAPTERS) return services
  return installed.filter((kind) => chosen.includes(kind) || services.includes(kind))
}
