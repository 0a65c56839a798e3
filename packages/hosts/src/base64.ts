// A Worker may have no Buffer.

/** More would be too many arguments for one call. */
const BYTES_AT_ONCE = 8192

export function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_AT_ONCE))
  return btoa(text)
}

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** As base64 these bytes stay under 2 MB, the most that a row of D1 or an item of Vercel's cache holds. */
export const MAX_BASE64_VALUE_BYTES = 1_400_000
