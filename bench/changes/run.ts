// What one change costs in a handler, next to a first build, and what a steady stream of webhooks does.
// With the argument `10M`, it measures one change among ten million URLs and nothing else.
import { checkTarget, measureProcess, median, printTable } from '../harness/index.ts'
import type { Cost, Costs } from './one-change.ts'
import type { Stream } from './webhook-stream.ts'

const WAYS = {
  first: 'first build',
  warm: 'by key',
  cold: 'by key, on a new instance',
  whole: 'by a full read',
} as const

const most = (costs: Cost[], field: keyof Cost): number => Math.max(...costs.map((cost) => cost[field]))
const cpuOf = (costs: Cost[]): number => median(costs.map(({ cpuMs }) => cpuMs))
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`

async function measureChange(title: string, ...args: string[]): Promise<Costs> {
  const { stdout, peakMiB } = await measureProcess(new URL('one-change.ts', import.meta.url), args)
  const costs = JSON.parse(stdout) as Costs
  const rows = Object.entries(WAYS).map(([way, refresh]) => {
    const own = costs[way as keyof Costs]
    return {
      refresh,
      'CPU ms (median)': Math.round(cpuOf(own)),
      'CPU share': percent(cpuOf(own), cpuOf(costs.first)),
      'kB stored (most)': Math.round(most(own, 'bytesStored') / 1000),
      'stored share': percent(most(own, 'bytesStored'), most(costs.first, 'bytesStored')),
      'kB loaded (most)': Math.round(most(own, 'bytesLoaded') / 1000),
      'shards changed (most)': most(own, 'shardsChanged'),
    }
  })
  printTable(
    `A deletion among ${title}, with stable shards (peak ${Math.round(peakMiB)} MiB, with the store)`,
    rows,
  )
  return costs
}

async function measureStream(source: string, how: string): Promise<Record<string, string | number>> {
  const { stdout } = await measureProcess(new URL('webhook-stream.ts', import.meta.url), ['50000', how])
  const { reads, lookups, cpuMs, bytesStored, delaysMs } = JSON.parse(stdout) as Stream
  return {
    source,
    'full reads': reads,
    lookups,
    'CPU s': (cpuMs / 1000).toFixed(1),
    'MB stored': (bytesStored / 1e6).toFixed(1),
    'median delay s': (median(delaysMs) / 1000).toFixed(1),
    'longest delay s': (Math.max(...delaysMs) / 1000).toFixed(1),
  }
}

if (process.argv[2] === '10M') await measureChange('10M URLs', '10000000')
else {
  await measureChange('100,000 URLs', '100000')
  const linked = await measureChange('200,000 URLs in five locales', '40000', 'i18n')
  checkTarget(
    'with i18n, one key takes at most a tenth of the CPU time',
    cpuOf(linked.warm) <= cpuOf(linked.first) / 10,
  )
  const { first, warm, cold, whole } = await measureChange('1M URLs', '1000000')
  const all = [...warm, ...cold, ...whole]
  checkTarget('at most 2 shards change', most(all, 'shardsChanged') <= 2)
  checkTarget(
    'at most 5% of the bytes are stored',
    most(all, 'bytesStored') <= most(first, 'bytesStored') / 20,
  )
  checkTarget(
    'a refresh by key takes at most a fifth of the CPU time',
    Math.max(cpuOf(warm), cpuOf(cold)) <= cpuOf(first) / 5,
  )

  const streams = [await measureStream('with lookup', 'keys'), await measureStream('without', 'whole')]
  printTable('Ten webhooks a second for a minute, each an edit among 50,000 URLs', streams)
  const [byKey, byReads] = streams.map((stream) => Number(stream['CPU s']))
  checkTarget('lookups take no more CPU time than full reads', byKey! <= byReads!)
  checkTarget('with a median delay under 3 s', Number(streams[0]!['median delay s']) < 3)
}
