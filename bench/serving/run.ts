// What a warm request costs next to a bare server, and the memory that serving 1M URLs takes. Needs redis-server.
import { scratchFolder } from '@sitemill/testkit/process'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { checkTarget, measureProcess, printTable } from '../harness/index.ts'
import { measureMillionUrls } from './million-urls.ts'

await using folder = await scratchFolder()
await using redis = await startRedisServer()
const lasting = { file: folder.path, Redis: redis.url }

const warm = []
for (const [store, place] of Object.entries({ memory: 'memory', ...lasting })) {
  for (const encoding of ['identity', 'gzip']) {
    const { stdout } = await measureProcess(new URL('warm-requests.ts', import.meta.url), [place, encoding])
    const { bytes, ours, bare } = JSON.parse(stdout) as Record<'bytes' | 'ours' | 'bare', number>
    warm.push({
      store,
      encoding,
      bytes,
      ms: ours.toFixed(3),
      'bare ms': bare.toFixed(3),
      ratio: (ours / bare).toFixed(2),
    })
  }
}
printTable('A warm request for a 10,000-URL shard', warm)
checkTarget(
  'at most twice a bare node:http server',
  warm.every(({ ratio }) => Number(ratio) <= 2),
)

const large = []
for (const [store, place] of Object.entries(lasting)) {
  const { peakMiB, cpuMs } = await measureMillionUrls(place)
  large.push({ store, 'peak MiB': Math.round(peakMiB), 'CPU s': (cpuMs / 1000).toFixed(1) })
}
printTable('1M URLs: a build, two refreshes and four crawls', large)
checkTarget(
  'at most 250 MiB',
  large.every((row) => row['peak MiB'] <= 250),
)
