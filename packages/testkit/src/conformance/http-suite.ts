import { describe } from 'vitest'
import type { HttpAdapter } from './adapter.ts'
import { createCheck } from './cases.ts'
import { checkFaults } from './fault-cases.ts'
import { checkListing } from './list-cases.ts'
import { checkResuming } from './resume-cases.ts'
import { checkInSitemap, checkScenes } from './scene-cases.ts'
import { checkSecrets } from './secret-cases.ts'
import { startService } from './service.ts'
import { checkStopping } from './stop-cases.ts'

/**
 * Holds an HTTP adapter to the cases that every adapter must pass, over real connections on loopback.
 *
 * @example
 * describeHttpAdapter('ghost', {
 *   pageSize: 100,
 *   secrets: [key],
 *   standIn: (slugs, scene) => ghostStandIn({ key, posts: slugs.map((slug) => ({ slug })), ...scene }),
 *   source: (connection, { secret }) => ghost({ ...connection, key: secret(key), types: ['post'] }),
 *   path: (slug) => `/${slug}/`,
 * })
 */
export function describeHttpAdapter(name: string, adapter: HttpAdapter): void {
  describe(`${name} conforms`, () => {
    const noSecrets = 'it has no secrets'
    const noPosition = 'it sets no checkpoints'
    const check = createCheck({
      ...(adapter.isStream && { stuckCursor: 'one response holds every item' }),
      ...(!adapter.secrets?.length && {
        echoedSecret: noSecrets,
        redirect: noSecrets,
        paddedSecret: noSecrets,
      }),
      ...(!adapter.standInWithout && { resume: noPosition, resumeAfterDeletion: noPosition }),
      ...adapter.skip,
    })
    checkListing(adapter, check, (slugs) => startService(adapter, slugs))
    checkInSitemap(adapter, check, (slugs) => startService(adapter, slugs))
    checkScenes(adapter, check)
    checkResuming(adapter, check)
    checkStopping(adapter, check)
    checkFaults(adapter, check)
    checkSecrets(adapter, check)
  })
}
