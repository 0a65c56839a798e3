// The first byte of a cold instance whose store already holds the build. Needs redis-server.
import { scratchFolder } from '@sitemill/testkit/process'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { checkTarget, measureProcess, median, printTable } from '../harness/index.ts'

const ROUNDS = 11

await using folder = await scratchFolder()
await using redis = await startRedisServer()

async function timeFirstByte(place: string): Promise<number> {
  return Number((await measureProcess(new URL('first-byte.ts', import.meta.url), [place])).stdout)
}

const rounds = []
for (let round = 0; round <= ROUNDS; round++)
  rounds.push({ file: await timeFirstByte(folder.path), redis: await timeFirstByte(redis.url) })
// The first round fills the stores.
const warm = rounds.slice(1)
const [fileMs, redisMs] = [median(warm.map((one) => one.file)), median(warm.map((one) => one.redis))]

printTable('The first byte of a cold instance, from a store with 100,000 URLs', [
  {
    'fileStore ms': fileMs.toFixed(1),
    'redisStore ms': redisMs.toFixed(1),
    ratio: (redisMs / fileMs).toFixed(2),
  },
])
checkTarget('at most 8 times fileStore', redisMs / fileMs <= 8)
