import { findDistDir } from '../app/built-app.ts'
import { nodeFs, nodePath, readJson } from '../app/node-builtins.ts'
import { isOnEdge } from '../app/phase.ts'

/** Values kept by name, in a folder of Next's output. */
class KeptFiles {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  exist(): boolean {
    const folder = this.#locate()
    return folder !== undefined && nodeFs().existsSync(folder)
  }

  /** Says whether there was a folder to write to. */
  save(name: string, value: unknown): boolean {
    const path = this.#locate(name)
    if (path === undefined) return false
    const staged = `${path}.${crypto.randomUUID()}`
    try {
      nodeFs().mkdirSync(nodePath().dirname(path), { recursive: true })
      nodeFs().writeFileSync(staged, JSON.stringify(value))
      nodeFs().renameSync(staged, path)
      return true
    } catch (error) {
      // Serverless hosts and hardened containers have no folder to write to. What is in memory remains.
      const { code = '' } = error as NodeJS.ErrnoException
      if (!['EROFS', 'EACCES', 'EPERM', 'ENOENT'].includes(code)) {
        console.warn(`sitemill: Could not keep ${path}: ${code}.`)
      }
      return false
    }
  }

  /** `null` is a file that is damaged. */
  load<Value>(name: string): Value | null | undefined {
    const path = this.#locate(name)
    try {
      return path === undefined ? undefined : readJson<Value>(path)
    } catch (error) {
      if (error instanceof SyntaxError) return null
      throw error
    }
  }

  #locate(name?: string): string | undefined {
    const distDir = isOnEdge() ? undefined : findDistDir()
    const file = name === undefined ? '' : `${encodeURIComponent(name)}.json`
    return distDir && nodePath().join(distDir, this.#folder, file)
  }
}

/**
 * After `revalidatePath`, Next forgets its own copy of a route, and a new process has none in memory.
 * The copies lie under server/app because standalone output takes that folder along.
 */
export const goodCopies = new KeptFiles('server/app/.sitemill')

/** A build empties all of Next's output but its cache, which hosts keep from one build to the next. */
export const buildCache = new KeptFiles('cache/sitemill')

/** A preview may start from production's cache, with content of its own. */
export function inThisEnvironment(name: string): string {
  const { VERCEL_ENV, NETLIFY, CONTEXT } = process.env
  return `${name} ${VERCEL_ENV ?? (NETLIFY ? CONTEXT : undefined) ?? 'production'}`
}
