import { safeLines, safeText } from '../terminal/safe-text.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { applyChange, create } from './apply.ts'
import { ask, askConsent, type InitFlags } from './ask.ts'
import type { Change } from './plan/changes.ts'
import { planFiles } from './plan/files.ts'
import { nextSteps } from './plan/next-steps.ts'
import { detectProject, findAppsBelow, type Project } from './project/detect.ts'

/** As after SIGINT. A prompt reads Ctrl-C as a key, so no signal comes. */
const CANCELLED = 130
const ASK_AGAIN = 'Run "sitemill init --yes" to make the changes that are waiting.'

export async function runInit(flags: InitFlags, terminal: Terminal): Promise<void> {
  const found = detectProject()
  const apps = found.isNext || flags.router !== undefined ? [] : findAppsBelow()
  if (apps.length > 0) return pointToApps(apps, terminal)
  const router = flags.router ?? found.router
  const project = { ...found, router, isNext: found.isNext || router !== 'none' }
  const answers = await ask(flags, project, terminal)
  if (answers === undefined) return cancel(terminal)
  const plan = planFiles(answers, project)
  const mayChange = await askConsent(plan.changes, flags, terminal)
  if (mayChange === undefined) return cancel(terminal)

  // The new files would break the build while the old sitemap.ts has their address.
  const isBlocked = !mayChange && plan.changes.some((change) => 'renameTo' in change)
  const steps = [...(mayChange ? [] : [ASK_AGAIN]), ...(isBlocked ? [] : nextSteps(answers, project, plan))]
  const fresh = isBlocked ? [] : plan.files.filter(({ existing }) => existing === undefined)
  for (const file of fresh) await create(file, terminal)
  // The renaming comes last, so that after a failure a second run finds what is left to do.
  if (mayChange) for (const change of plan.changes.toReversed()) await applyChange(change)

  const created = fresh.map(({ path }) => path)
  const kept = plan.files.flatMap(({ existing }) => existing ?? [])
  const changes = plan.changes.map(({ path, description }: Change) => ({ path, description }))
  const [changed, waiting] = mayChange ? [changes, []] : [[], changes]
  const { green, yellow } = terminal.colors
  const framework = project.isNext ? 'next' : 'none'
  terminal.result({ framework, router, created, kept, changed, waiting, steps }, () => [
    describeProject(project),
    ...created.map((path) => `  ${green('Created')} ${path}`),
    ...changes.map(
      ({ path, description }) =>
        `  ${mayChange ? green('Changed') : yellow('Waiting')} ${safeText(`${path}: ${description}`)}`,
    ),
    ...kept.map((path) => `  ${yellow('Kept')}    ${path}, which already exists`),
    '',
    'Next:',
    ...steps.map((step, at) => `  ${at + 1}. ${safeLines(step)}`),
  ])
}

function cancel(terminal: Terminal): void {
  terminal.error('Cancelled. Nothing was written.')
  process.exitCode = CANCELLED
}

function pointToApps(apps: readonly string[], terminal: Terminal): void {
  const steps = [
    `Run "sitemill init" in the folder of a Next.js app: ${apps.join(', ')}.`,
    'Or add --router none, for a config here that writes files.',
  ]
  const nothing = { created: [], kept: [], changed: [], waiting: [] }
  terminal.result({ framework: 'none', router: 'none', ...nothing, steps }, () => [
    'This is the root of a workspace, so nothing was written.',
    ...steps.map(safeText),
  ])
}

function describeProject({ isNext, router }: Project): string {
  if (router !== 'none') return `Next.js, served by the ${router === 'app' ? 'App' : 'Pages'} Router:`
  return isNext
    ? 'Next.js, written as files after each build:'
    : 'No Next.js here, so the sitemap is written as files:'
}
