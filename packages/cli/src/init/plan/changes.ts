import { readFileSync } from 'node:fs'
import { isFile, listSourceFiles, readText, resolveImport, rewriteImports } from '../project/source-files.ts'

/** A change to a file that is there already. It has a new text or a new name. */
export type Change = { path: string; description: string } & (
  | { text: string | Uint8Array }
  | { renameTo: string }
)

export const PREVIOUS = 'previous-sitemap'
const NEXT_BUILD = /\bnext build\b/

/** Renames `sitemap.ts` within its folder, so that its own imports hold, and has those who import it follow. */
export function moveOldSitemap(path: string, renameTo: string): Change[] {
  // Tests follow too, since "next build" checks their types.
  const followers = listSourceFiles().flatMap((file): Change[] => {
    // This encoding gives back every byte as it was, whatever the file's own is.
    const before = readFileSync(file, 'latin1')
    const text = rewriteImports(before, (specifier) =>
      /\bsitemap(?:\.\w+)?$/.test(specifier) && resolveImport(file, specifier) === path
        ? specifier.replace(/sitemap(?=(?:\.\w+)?$)/, PREVIOUS)
        : specifier,
    )
    return text === before
      ? []
      : [{ path: file, description: `import ${renameTo} by its new name`, text: Buffer.from(text, 'latin1') }]
  })
  return [{ path, description: `rename it to ${renameTo}, which becomes a source`, renameTo }, ...followers]
}

/** Has the build script run a command before `next build`, or after it. It is `undefined` where there is no such script. */
export function addToBuild(command: string, when: 'before' | 'after'): Change[] | undefined {
  if (!isFile('package.json')) return undefined
  const scripts: Record<string, string> = JSON.parse(readText('package.json')).scripts ?? {}
  if (Object.values(scripts).some((script) => script.includes(command))) return []
  const called = ['build', 'vercel-build', ...(scripts.build?.split(/\s+/) ?? [])]
  const building = Object.keys(scripts).filter(
    (name) => called.includes(name) && NEXT_BUILD.test(scripts[name]!),
  )
  const names = building.length > 0 ? building : scripts.build ? ['build'] : []

  const before = readFileSync('package.json', 'utf8')
  let text = before
  const descriptions = names.map((name) => {
    const steps = scripts[name]!.split(/(?<=&&\s*)(?=[^\s&])/)
    // After the steps that come first, such as a migration or a code generator.
    const at = Math.max(
      0,
      steps.findIndex((step) => NEXT_BUILD.test(step)),
    )
    const script =
      when === 'before' ? steps.toSpliced(at, 0, `${command} && `).join('') : `${scripts[name]} && ${command}`
    text = text.replace(/("(?:[^"\\]|\\.)*")(\s*:\s*)("(?:[^"\\]|\\.)*")/g, (pair, key, colon, value) =>
      JSON.parse(key) === name && JSON.parse(value) === scripts[name]
        ? key + colon + JSON.stringify(script)
        : pair,
    )
    return `set the script "${name}" to "${script}"`
  })
  return text === before
    ? undefined
    : [{ path: 'package.json', description: descriptions.join(', and '), text }]
}
