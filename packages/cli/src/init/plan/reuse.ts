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

/** The option that leaves out products with the tag by which the app hides them. */
export function hiddenTags(project: Project): string[] {
  const tags = scripts(project).flatMap(
    (file) => readCode(file).match(/(?<=\b\w*HIDDEN\w*TAG\w* = ["'])[\w :-]+(?=["'])/gi) ?? [],
  )
  return [...new Set(tags)].slice(0, 1).map((tag) => `excludeTags: ['${tag}']`)
}

/** The start of the handles by which the app hides collections. */
export function hiddenHandles(project: Project): string | undefined {
  return scripts(project)
    .map((file) => /!\w+\.handle\.startsWith\(["']([\w-]+)["']\)/.exec(readCode(file))?.[1])
    .find(Boolean)
}
