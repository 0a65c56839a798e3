// A crawler may hold an index from before a shard went. The shard's name then answers with the files that took its URLs.
import { LIMITS, URLSET_END, urlsetStart, USES } from '../../encode/document.ts'
import { REFRESH } from '../../policy.ts'
import { joinChunks } from '../../shard/blocks.ts'
import type { Bytes } from '../format/bytes.ts'
import type { StoredBuild, StoredFile, StoredHeir } from '../format/format.ts'

/** `names` are the new build's files, with the root file last. */
export function findHeirs(
  served: StoredBuild | undefined,
  names: readonly string[],
  now: number,
): StoredHeir[] | undefined {
  const [before, after] = [new Set(served?.files.map(({ name }) => name)), new Set(names)]
  const earlier = served?.heirs?.filter(({ name, until }) => until > now && !after.has(name)) ?? []
  const gone = [...before].filter((name) => !after.has(name))
  // The old index leads to every shard that stayed, so the names that went share out the shards that are new.
  const fresh = names.filter((name) => !before.has(name))
  const heirs = gone.map((name, index) => {
    const files = fresh.filter((_, at) => at % gone.length === index)
    return { name, files, until: now + REFRESH.heirLife }
  })
  return earlier.length + heirs.length > 0 ? [...earlier, ...heirs] : undefined
}

/** A build that was made with no sight of the one that is served, as a snapshot's is, answers for that one's shards too. */
export function withHeirsOf(served: StoredBuild, build: StoredBuild, now: number): StoredBuild {
  const names = build.files.map(({ name }) => name)
  return { ...build, heirs: [...(findHeirs(served, names, now) ?? []), ...(build.heirs ?? [])] }
}

/** The files that answer for a name: its own, those of its heirs, or none. */
export function filesFor(build: StoredBuild | undefined, name: string, now: number): StoredFile[] {
  if (build === undefined) return []
  const own = build.files.find((file) => file.name === name)
  if (own !== undefined) return [own]
  const heirs = build.heirs?.filter(({ until }) => until > now) ?? []
  if (!heirs.some((heir) => heir.name === name)) return []

  const names = new Set([name])
  for (const gone of names)
    for (const next of heirs.find((heir) => heir.name === gone)?.files ?? []) names.add(next)
  const files = build.files.filter((file) => names.has(file.name))
  // A urlset may not be empty. If the sitemap has become one file, this is that file.
  return files.length > 0 ? files : [build.files.at(-2) ?? build.files[0]!]
}

/** One urlset with the entries of several, as far as the protocol's limits let them in. */
export function joinUrlsets(files: readonly Bytes[]): Bytes {
  const [decoder, utf8] = [new TextDecoder(), new TextEncoder()]
  const texts = files.map((file) => decoder.decode(file))
  const parts = [utf8.encode(texts[0]!.slice(0, texts[0]!.indexOf('<urlset')) + urlsetStart(USES.all))]
  let [urls, bytes] = [0, parts[0]!.length + URLSET_END.length]
  for (const text of texts) {
    const entries = utf8.encode(text.slice(text.indexOf('<url>'), -URLSET_END.length))
    urls += text.split('<url>').length - 1
    bytes += entries.length
    if (parts.length === 1 || (urls <= LIMITS.urls && bytes <= LIMITS.bytes)) parts.push(entries)
  }
  return joinChunks([...parts, utf8.encode(URLSET_END)])
}
