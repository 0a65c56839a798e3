/** A path with no query and no doubled slash. Many hosts answer the same for all that differ only in those. */
export function plainPath(path: string): string {
  return path.split('?', 1)[0]!.replace(/\/{2,}/g, '/')
}

/** Knows a page that is met again, byte for byte, with a query or with doubled slashes. */
export class Copies {
  readonly #met = new Set<string>()

  /** Whether an earlier page had the same plain path and bytes. The plain path itself is never a copy. */
  isCopy(path: string, digest = ''): boolean {
    const plain = plainPath(path)
    return plain !== path && this.#met.has(`${plain} ${digest}`)
  }

  add(path: string, digest = ''): void {
    this.#met.add(`${plainPath(path)} ${digest}`)
  }
}
