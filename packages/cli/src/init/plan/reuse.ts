import type { Project } from '../project/detect.ts'
import { readCode } from '../project/source-files.ts'

// What the app has already settled about a service.

const scripts = ({ files }: Project): string[] => files.filter((file) => /\.[jt]s$/.test(file))

/** The app's own Sanity client. Of several, the one that is neither for drafts nor for writing. */
export function sanityClient(project: Project): { file: string; name: string } | undefined {
  return scripts(project)
    .flatMap((file) => {
      const code = readCode(file)
      const names = /["'](?:next-sanity|@sanity\/client)["']/.test(code)
        ? code.match(/(?<=export const )\w+(?=(?::[^=]+)? = createClient\()/g)
        : undefined
      return (names ?? []).map((name) => ({ file, name }))
    })
    .find(({ file, name }) => !/write|preview|draft|admin/i.test(file + name))
}

/** The tag by which the app hides products. */
export function hiddenTag(project: Project): string | undefined {
  return findInScripts(project, /\b\w*HIDDEN\w*TAG\w* = ["']([\w :-]+)["']/i)
}

/** The start of the handles by which the app hides collections. */
export function hiddenHandles(project: Project): string | undefined {
  return findInScripts(project, /!\w+\.handle\.startsWith\(["']([\w-]+)["']\)/)
}

function findInScripts(project: Project, rule: RegExp): string | undefined {
  return scripts(project)
    .map((file) => rule.exec(readCode(file))?.[1])
    .find(Boolean)
}
