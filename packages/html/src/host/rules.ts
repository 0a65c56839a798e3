/** The paths that a rule is for. */
export interface Source {
  /** The first segments of every such path. `undefined` stands for any one segment. */
  start: readonly (string | undefined)[]
  /** Gives the placeholders' values, if the path is one of them. */
  match: (path: string) => Record<string, string | undefined> | undefined
}

export interface Redirect {
  source: Source
  /** With placeholders such as `:splat`. */
  to: string
  /** 200 where the host serves the file, or something else, at the path itself. */
  status: number
}

export interface HeaderRule {
  source: Source
  /** In lower case. */
  name: string
  /** `undefined` takes away what earlier rules gave. */
  value: string | undefined
}

/** How a host spells a file's address. It redirects other spellings to that one. */
export interface Spelling {
  /** With `preferred`, the host serves `/a.html` too, so a page that names that address keeps it. */
  cleanUrls?: boolean | 'preferred' | undefined
  /** `folders` gives a slash to `a/index.html` and none to `a.html`. `undotted` gives one to `/a` and none to `/v1.2`. */
  trailingSlash?: 'always' | 'undotted' | 'never' | 'folders' | undefined
}

/** What one host does with a build. */
export interface HostRules extends Spelling {
  /** The first that matches counts. */
  redirects: Redirect[]
  headers: HeaderRule[]
  /** A header that several rules give has all their values. Otherwise it has the last. */
  joinsHeaders?: boolean
}

/** The only headers that bear on a sitemap. */
export function isTellingHeader({ name }: HeaderRule): boolean {
  return name === 'x-robots-tag' || name === 'link' || name === 'basic-auth'
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}

/**
 * A source from its text and a way to make its pattern. Of thousands of rules, few ever come near a page, so the
 * pattern is made when it is first needed.
 */
export function toSource(text: string, compile: () => Source['match']): Source {
  const start: (string | undefined)[] = []
  for (const segment of segmentsOf(text)) {
    if (/^:\w+(?:\([\w|-]+\))?$/.test(segment)) start.push(undefined)
    else if (/[:*?+(){}\\]/.test(segment)) break
    else start.push(segment)
  }
  let match: Source['match'] | undefined
  return { start, match: (path) => (match ??= compile())(path) }
}

/** Matches as Netlify and Cloudflare do: `*` is any text, and `:name` is text within one segment. */
export function compileSplats(text: string, end = ''): Source['match'] {
  const names: string[] = []
  const pattern = text.replace(/\*|:([a-z]\w*)|[^\w/]/gi, (mark, name?: string) => {
    if (mark !== '*' && name === undefined) return `\\${mark}`
    names.push(name ?? 'splat')
    return mark === '*' ? '(.*)' : '([^/]+)'
  })
  return toMatch(new RegExp(`^${pattern}${end}$`), names)
}

export function toMatch(pattern: RegExp, names: readonly (string | number)[]): Source['match'] {
  return (path) => {
    const found = pattern.exec(path)
    return found === null ? undefined : Object.fromEntries(names.map((name, at) => [name, found[at + 1]]))
  }
}
