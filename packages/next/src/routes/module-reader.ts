import { describeError } from '@sitemill/core/adapter'
import { askModules } from './ask-modules.ts'
import { nameSome } from './gaps.ts'
import type { LoadCode } from './page-code.ts'
import type { LoadModules } from './page-modules.ts'

/** Runs the pages' code for one read, and remembers what the user must hear of that. */
export class ModuleReader {
  readonly #loadModules: LoadModules
  readonly #unloaded = new Map<string, unknown>()
  readonly #gone: string[] = []

  constructor(loadModules: LoadModules) {
    this.#loadModules = loadModules
  }

  readonly load: LoadCode = async (route) => {
    const modules = await this.#loadModules(route).catch((error: unknown) => {
      this.#unloaded.set(route.pattern, error)
      return []
    })
    if (modules === undefined) return undefined
    const code = askModules(modules)
    return {
      ...code,
      // A page that failed to load has its own warning.
      hasModules: code.hasModules || this.#unloaded.has(route.pattern),
      judge: async (path, params) => {
        const verdict = await code.judge(path, params)
        if (verdict.gone !== undefined) this.#gone.push(path)
        return verdict
      },
    }
  }

  /** A page may redirect only while a database is down, so each page that running it left out is named. */
  async warnings(isExcluded?: (path: string) => Promise<boolean>): Promise<string[]> {
    const gone: string[] = []
    for (const path of this.#gone.toSorted()) if (!(await isExcluded?.(path))) gone.push(path)
    const [error] = this.#unloaded.values()
    return [
      this.#unloaded.size > 0 &&
        `Could not load the modules of ${nameSome([...this.#unloaded.keys()])}, so only the build judges those pages. ` +
          `Leave them out of "modules", or remove that option. The first error: ${describeError(error).split('\n')[0]}`,
      gone.length > 0 &&
        `Left out ${nameSome(gone)}, whose code redirected or found no page when it was run. ` +
          'If that is meant, name each in "exclude".',
    ].filter((warning) => warning !== false)
  }
}
