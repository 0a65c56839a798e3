import { existsSync } from 'node:fs'
import { sep } from 'node:path'
import type { Host, HostAnswer } from '../host/host.ts'
import type { HtmlFilesOptions } from '../options.ts'
import { isEmptyShell } from '../reader/no-page.ts'
import { readWhole, type PageFacts, type PageHeaders } from '../reader/read-page.ts'
import { readBytes } from '../site/read-bytes.ts'
import type { Site, Verdict } from '../site/site.ts'
import { choosePath, toPath } from './file-names.ts'

/** A file as a crawler would meet it. */
export interface Served {
  path: string
  facts: PageFacts
  verdict: Verdict | undefined
  /** Its canonical is a spelling that the host redirects to `path`. */
  isLoop: boolean
  isShell: boolean
}

/** Joins what a page says of itself with what its host does to it. */
export class StaticSite {
  readonly #root: string
  readonly #site: Site
  readonly #host: Host
  readonly #wanted: Pick<HtmlFilesOptions, 'images' | 'dates'>

  constructor(root: string, site: Site, host: Host, wanted: Pick<HtmlFilesOptions, 'images' | 'dates'>) {
    this.#root = root
    this.#site = site
    this.#host = host
    this.#wanted = wanted
  }

  readonly has = (file: string): boolean => existsSync(this.#root + sep + file)

  serve(file: string, bytes: Buffer): Served {
    const site = this.#site
    const plain = toPath(file)
    const facts = readBytes(bytes, { url: site.address + plain, ...this.#wanted })
    const [canonical] = facts.canonicals
    const isRespelt = canonical !== undefined && canonical.href !== site.address + plain
    const own = isRespelt
      ? choosePath(file, plain, site.pathOfCanonical(canonical.href, plain), this.has)
      : plain
    const { path, status, location, headers } = this.#ask(file, own, canonical !== undefined)
    if (headers !== undefined) addHeaders(facts, headers, site.address + path)

    const count = facts.canonicals.length
    if (path !== own)
      facts.canonicals = facts.canonicals.filter(({ href }) => site.pathOfCanonical(href, plain) !== own)
    const isLoop = facts.canonicals.length < count
    const isShell = count === 0 && isEmptyShell(bytes)
    return { path, facts, verdict: site.judge(path, { status, location, facts }), isLoop, isShell }
  }

  /** A redirect to another spelling of the same file, as from `/a.html` to `/a`, moves the page there. */
  #ask(file: string, own: string, isNamed: boolean): HostAnswer & { path: string } {
    const path = this.#host.spell(own, { file, isNamed })
    const answer = this.#host.answer(path)
    const target = answer.location === undefined ? undefined : this.#site.pathOf(answer.location)
    if (target === undefined || choosePath(file, path, target, this.has) !== target)
      return { path, ...answer }
    const moved = this.#host.spell(target, { file, isNamed: true })
    return moved === path ? { path, status: 200 } : { path: moved, ...this.#host.answer(moved) }
  }
}

function addHeaders(facts: PageFacts, headers: PageHeaders, url: string): void {
  const { noindex, canonicals, alternates } = readWhole('', { url, headers })
  facts.noindex ??= noindex
  facts.canonicals.unshift(...canonicals)
  facts.alternates.unshift(...alternates)
}
