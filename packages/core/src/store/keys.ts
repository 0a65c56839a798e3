/** Where one handler's values lie in a store, and what tells its sitemap from the others there. */
export interface Identity {
  /** Names the options that shape the files. */
  configId: string
  /** The same for all configs of one sitemap. A preview's starts with `p`. */
  sitemapId: string
  /** The handler's `version` option. */
  version: string | undefined
  /** Set with `version`: the ids under which the first release kept this config. */
  formerIds: readonly string[] | undefined
  /** The URL of the folder that holds the files. */
  folder: string
  /** The root file's name, without `.xml`. */
  name: string
}

/** Every key of every version starts with it. */
export const KEY_PREFIX = 'v'

export function isPreview({ sitemapId }: { sitemapId?: string | undefined }): boolean {
  return sitemapId?.startsWith('p') ?? false
}

export function configPrefix({ configId }: Identity): string {
  return `v2.${configId}.`
}

export function stateKey(identity: Identity): string {
  return `${configPrefix(identity)}${identity.sitemapId}.state`
}

/** Its value maps the key of each known state of a sitemap to that state's `createdAt`. */
export function configsKey(sitemapId: string): string {
  return `v2.${sitemapId}.configs`
}

/** The second release deletes the blobs that it does not know. It does not see those of a walk, by their last letter. */
export function blobKey(identity: Identity, leaseId: string, number: number, isWalk: boolean): string {
  return `${configPrefix(identity)}${leaseId}.${number}${isWalk ? 'w' : ''}`
}

/** What a store holds of one config, in one version of the format. */
export interface ConfigKeys {
  prefix: string
  configId: string
  /** The keys of the first release name none. */
  sitemapId?: string | undefined
  state?: string | undefined
  blobs: { key: string; leaseId: string; term: number }[]
}

const KEY = /^(v[12]\.([\da-f]{16})\.)(?:(?:(p?[\da-f]{16})\.)?state|((\d+)\.[\da-f]{8})\.\d+w?)$/

/** Sorts keys by config, and leaves out those that are not sitemill's. */
export function groupKeys(keys: readonly string[]): ConfigKeys[] {
  const groups = new Map<string, ConfigKeys>()
  for (const key of keys) {
    const [, prefix, configId, sitemapId, leaseId, term] = KEY.exec(key) ?? []
    if (prefix === undefined) continue
    const group = groups.get(prefix) ?? { prefix, configId: configId!, blobs: [] }
    groups.set(prefix, group)
    if (leaseId === undefined) Object.assign(group, { sitemapId, state: key })
    else group.blobs.push({ key, leaseId, term: Number(term) })
  }
  return [...groups.values()]
}
