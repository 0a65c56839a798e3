import { getStore, type Store as Blobs } from '@netlify/blobs'
import type { Store } from '@sitemill/core'
import { etagStore } from '../etag-store.ts'

/** Opened for each call, since each invocation brings its own token. By default a read may be a minute old. */
const openBlobs = (): Blobs => getStore({ name: 'sitemill', consistency: 'strong', fetch: fetchAfresh })

/**
 * Next.js wraps `fetch`, and keeps a copy of each answer to a GET unless the request has a signal. The SDK cancels the
 * body of a 404, which would wait for that copy for ever.
 */
const fetchAfresh: typeof fetch = (url, init) =>
  fetch(url, { ...init, cache: 'no-store', signal: new AbortController().signal })

export function hasBlobs(): boolean {
  try {
    openBlobs()
    return true
  } catch (error) {
    if (error instanceof Error && error.name === 'MissingBlobsEnvironmentError') return false
    throw error
  }
}

export function blobsStore(): Store {
  return etagStore({
    async read(key) {
      const found = await openBlobs().getWithMetadata(key, { type: 'arrayBuffer' })
      return found ? { value: new Uint8Array(found.data), etag: found.etag ?? '' } : undefined
    },
    async writeIf(key, etag, value) {
      // The SDK would write with no condition.
      if (etag === '')
        throw new Error('Netlify Blobs gave no ETag. If this is netlify dev, update netlify-cli')
      const condition = etag === undefined ? { onlyIfNew: true } : { onlyIfMatch: etag }
      const result = await openBlobs().set(key, toArrayBuffer(value), condition)
      // Version 10 of the SDK calls a failed write "modified", but then has no ETag for it.
      if (result.modified && !result.etag) throw new Error('Netlify Blobs did not confirm a write')
      return result.modified
    },
    async set(key, value) {
      await openBlobs().set(key, toArrayBuffer(value))
    },
    delete: async (key) => openBlobs().delete(key),
    keys: async (prefix = '') => (await openBlobs().list({ prefix })).blobs.map(({ key }) => key),
  })
}

function toArrayBuffer(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer
}
