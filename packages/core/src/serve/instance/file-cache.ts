import { MEMORY } from '../../policy.ts'
import { readBlob, type Blobs } from '../../snapshot/blobs.ts'
import { unpack, type Bytes } from '../../snapshot/format/bytes.ts'
import type { StoredFile } from '../../snapshot/format/format.ts'
import { createSharing } from '../../store/patience.ts'
import { RecentBytes } from '../../snapshot/recent-bytes.ts'

export interface LoadedFile {
  file: StoredFile
  packed: Bytes
}

/** The files that this instance has at hand, by their checksum. */
export class FileCache {
  readonly #blobs: Blobs
  readonly #packed = new RecentBytes(MEMORY.packedFiles)
  readonly #plain = new RecentBytes(MEMORY.plainFiles)
  #lastUnpacked: string[] = []
  readonly #shareRead = createSharing<Bytes | undefined>()
  readonly #shareUnpack = createSharing<Bytes>()

  constructor(blobs: Blobs) {
    this.#blobs = blobs
  }

  add(file: StoredFile, packed: Bytes): void {
    this.#packed.set(file.sha256, packed)
  }

  /** Never asks the store. */
  peek(file: StoredFile | undefined): LoadedFile | undefined {
    const packed = file && this.#packed.get(file.sha256)
    return packed && { file, packed }
  }

  /** Gives `undefined` for a file that is missing or damaged in the store. */
  async load(file: StoredFile): Promise<LoadedFile | undefined> {
    const known = this.peek(file)
    if (known !== undefined) return known
    const packed = await this.#shareRead(file.key, () => readBlob(this.#blobs, file)).result
    if (packed !== undefined) this.add(file, packed)
    return packed && { file, packed }
  }

  async unpack({ file, packed }: LoadedFile): Promise<Bytes> {
    const plain =
      this.#plain.get(file.sha256) ?? (await this.#shareUnpack(file.sha256, () => unpack(packed)).result)
    // A crawl asks for each file once. Kept even briefly, those would outlive the cheap, frequent collections.
    if (this.#lastUnpacked.includes(file.sha256)) this.#plain.set(file.sha256, plain)
    else this.#lastUnpacked = [file.sha256, ...this.#lastUnpacked.slice(0, 7)]
    return plain
  }
}
