import { purgeCache } from '@netlify/functions'

/** Netlify purges a tag twice in this time, and refuses more with a 429. */
const RATE_WINDOW_MS = 5000

export async function purgeTag(tag: string): Promise<void> {
  try {
    await purgeCache({ tags: [tag] })
  } catch (error) {
    // The SDK gives the status only in its message.
    if (!(error instanceof Error && /\b429\b/.test(error.message))) throw error
    await new Promise((resolve) => setTimeout(resolve, RATE_WINDOW_MS))
    await purgeCache({ tags: [tag] })
  }
}
