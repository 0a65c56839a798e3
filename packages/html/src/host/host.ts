import { sep } from 'node:path'
import { parseRobots, type RobotsRules } from '../http/robots.ts'
import { DEFAULT_CRAWLER } from '../reader/directives.ts'
import type { PageHeaders } from '../reader/read-page.ts'
import { basePathOf } from '../site/site.ts'
import { BuildFiles } from './build-files.ts'
import { readHosts, type Hosts } from './read-hosts.ts'
import { RuleTree } from './rule-tree.ts'
import { isTellingHeader, type HeaderRule, type Redirect, type Spelling } from './rules.ts'

export interface HostOptions {
  /** The absolute path of the folder that is served at `site`. */
  dir: string
  /** The origin and base path. */
  site: string
  cleanUrls: boolean | undefined
  warn: (message: string) => void
}

/** What a host's rules make of a request for a file that exists. */
export interface HostAnswer {
  status: number
  location?: string | undefined
  headers?: PageHeaders | undefined
}

/** Answers for the host of a static build, from the build's own files. Paths are below the site's base path. */
export class Host {
  readonly findBlock: RobotsRules
  readonly #site: string
  readonly #basePath: string
  readonly #spelling: Spelling
  readonly #rules: { redirects: RuleTree<Redirect>; headers: RuleTree<HeaderRule>; joins: boolean }[]
  readonly #doubtful: RuleTree<Redirect>

  static async open(options: HostOptions): Promise<Host> {
    const { dir, site, warn } = options
    const { origin } = new URL(site)
    // With `dist/docs` served at `/docs`, the host is given `dist`.
    const below = basePathOf(site).replaceAll('/', sep)
    const isBelowRoot = dir.endsWith(below)
    const files = new BuildFiles(isBelowRoot ? dir.slice(0, dir.length - below.length) || sep : dir, warn)
    // Crawlers read no robots.txt but the one at the root.
    return new Host(options, await readHosts(files, origin), isBelowRoot ? files.text('robots.txt') : '')
  }

  private constructor({ site, cleanUrls }: HostOptions, { rules, doubtful }: Hosts, robots: string) {
    this.findBlock = parseRobots(robots, site, DEFAULT_CRAWLER)
    this.#site = site
    this.#basePath = basePathOf(site)
    this.#spelling = {
      cleanUrls: cleanUrls ?? rules.find((one) => one.cleanUrls)?.cleanUrls,
      trailingSlash: rules.find((one) => one.trailingSlash)?.trailingSlash,
    }
    this.#rules = rules.map(({ redirects, headers, joinsHeaders = false }) => ({
      redirects: new RuleTree(redirects),
      headers: new RuleTree(headers.filter(isTellingHeader)),
      joins: joinsHeaders,
    }))
    this.#doubtful = new RuleTree(doubtful)
  }

  /**
   * The spelling of a path that the host does not redirect. `file` is the one that it serves there, if known.
   * `isNamed` says that a page gives this very path, as its canonical or as a translation.
   */
  spell(path: string, { file, isNamed }: { file?: string; isNamed?: boolean }): string {
    const { cleanUrls, trailingSlash } = this.#spelling
    if (path.includes('?')) return path
    const isStripped = cleanUrls === 'preferred' ? !isNamed : cleanUrls
    const clean = isStripped ? path.replace(/(?<=\/)index\.html$|\.html$/, '') : path
    const bare = clean.replace(/\/$/, '')
    if (bare === '' || trailingSlash === undefined) return clean
    if (trailingSlash === 'always') return `${bare}/`
    if (trailingSlash === 'undotted') return /\.\w+$/.test(bare) ? bare : `${bare}/`
    if (trailingSlash === 'never') return bare
    if (file === undefined) return clean
    return file.endsWith('/index.html') && !bare.endsWith('.html') ? `${bare}/` : bare
  }

  answer(path: string): HostAnswer {
    const asked = this.#basePath + path
    let headers: Record<string, string[]> | undefined
    for (const rules of this.#rules) {
      const [redirect] = rules.redirects.find(asked)
      if (redirect !== undefined && redirect.status >= 300) return this.#follow(redirect, asked)
      for (const { name, value } of rules.headers.find(asked)) {
        headers ??= {}
        const earlier = rules.joins ? (headers[name] ?? []) : []
        headers[name] = value === undefined ? [] : [...earlier, value]
      }
    }
    return headers?.['basic-auth']?.length ? { status: 401 } : { status: 200, headers }
  }

  /** Whether the page is redirected on Cloudflare and served on Netlify, and either may be the host. */
  isInDoubt(path: string): boolean {
    const [redirect] = this.#doubtful.find(this.#basePath + path)
    return redirect !== undefined && redirect.status >= 300
  }

  #follow({ source, to, status }: Redirect, asked: string): HostAnswer {
    if (status >= 400) return { status }
    const values = source.match(asked)!
    const filled = to.replace(/[:$](\w+)[*+]?/g, (mark, name: string) =>
      Object.hasOwn(values, name) ? (values[name] ?? '') : mark,
    )
    return { status, location: URL.parse(filled, this.#site)?.href ?? filled }
  }
}
