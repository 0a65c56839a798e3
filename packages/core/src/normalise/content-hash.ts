/**
 * The 32 bits that stand for a `contentHash`, which may be a page's whole text. They are stored, so the
 * arithmetic must never change. A value of another kind is some other use of the name, and is ignored.
 */
export function digestContent(value: unknown): number | undefined {
  // As `digest()` gives them, when it is told no encoding.
  if (value instanceof Uint8Array) return digestContent(value.join())
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined
  const text = String(value)
  let digest = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    digest = Math.imul(digest ^ text.charCodeAt(index), 0x9e3779b1)
    digest ^= digest >>> 15
  }
  return digest
}
