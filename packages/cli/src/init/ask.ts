import { confirm, isCancel, multiselect, select, text } from '@clack/prompts'
import { parseSiteFlag } from '../terminal/parse-site.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { UsageError } from '../terminal/usage-error.ts'
import type { Answers } from './plan/answers.ts'
import type { Change } from './plan/changes.ts'
import { chooseSources, findServices } from './plan/choose-sources.ts'
import { SOURCE_KINDS, starterOf, type SourceKind } from './plan/sources.ts'
import type { Project, Router } from './project/detect.ts'
import { findHost, HOSTS, type HostKind } from './project/host.ts'
import { findSite } from './project/site.ts'

export interface InitFlags {
  site?: string
  sources?: SourceKind[]
  router?: Router
  host?: HostKind
  yes?: boolean
}

const HOST_LABELS = {
  vercel: 'Vercel',
  netlify: 'Netlify',
  cloudflare: 'Cloudflare',
  other: 'Elsewhere, or not decided',
}

function canAsk({ yes }: InitFlags, { isJson }: Terminal): boolean {
  return !yes && !isJson && process.stdin.isTTY && process.stdout.isTTY
}

/** Asks what the flags and the project leave open, if someone is there to answer. It gives `undefined` if they leave. */
export async function ask(
  flags: InitFlags,
  project: Project,
  terminal: Terminal,
): Promise<Answers | undefined> {
  const { signal } = terminal
  const found: Answers = {
    site: flags.site === undefined ? undefined : parseSiteFlag(flags.site),
    sources: flags.sources ?? chooseSources(project),
    host: flags.host ?? findHost(project),
  }
  if (!canAsk(flags, terminal)) return found

  const clues = findSite(project)
  const site =
    found.site ??
    (clues.variable === undefined
      ? await text({
          message: 'What is the public address of the site?',
          placeholder: 'https://example.com',
          initialValue: clues.url ?? '',
          validate: findSiteProblem,
          signal,
        })
      : undefined)
  if (isCancel(site)) return undefined
  const sources =
    flags.sources ??
    (await multiselect({
      message: 'Where does its content come from? Choose any, or none.',
      options: SOURCE_KINDS.map((value) => ({ value, label: starterOf(value).label })),
      initialValues: [...new Set([...found.sources, ...findServices(project)])],
      required: false,
      signal,
    }))
  if (isCancel(sources)) return undefined
  // Flags for the site and the sources have always meant that nothing is asked.
  const isHostOpen =
    !flags.host && found.host === 'other' && project.router !== 'none' && !(flags.site && flags.sources)
  const host = isHostOpen
    ? await select({
        message: 'Where is it deployed?',
        options: HOSTS.map((value) => ({ value, label: HOST_LABELS[value] })),
        initialValue: found.host,
        signal,
      })
    : found.host
  return isCancel(host) ? undefined : { site: site && parseSiteFlag(site), sources, host }
}

/** Whether files that are there already may be changed. It gives `undefined` if the user leaves. */
export async function askConsent(
  changes: readonly Change[],
  flags: InitFlags,
  terminal: Terminal,
): Promise<boolean | undefined> {
  if (changes.length === 0 || !canAsk(flags, terminal)) return changes.length === 0 || flags.yes === true
  const list = changes.map(({ path, description }) => `\n  ${path}: ${description}`)
  const answer = await confirm({ message: `Make these changes?${list.join('')}`, signal: terminal.signal })
  return isCancel(answer) ? undefined : answer
}

function findSiteProblem(answer = ''): string | undefined {
  try {
    parseSiteFlag(answer)
    return undefined
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    return 'Write an address such as https://example.com.'
  }
}
