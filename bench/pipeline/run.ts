import { scratchFolder } from '@sitemill/testkit/process'
import { checkTarget, measureProcess, measureSideBySide, printTable, type Measure } from '../harness/index.ts'
import { checkOutput } from './check-output.ts'
import { WORKLOADS, type Workload, type WorkloadName } from './workloads.ts'

const MILLION = 1_000_000

function contestant(
  name: string,
  workload: WorkloadName,
  urls = MILLION,
): (round: number) => Promise<Measure> {
  return async (round) => {
    await using folder = await scratchFolder()
    const script = new URL(`contestants/${name}.ts`, import.meta.url)
    const measure = await measureProcess(script, [workload, String(urls), folder.path])
    const load: Workload = WORKLOADS[workload]
    // sitemap.js links nothing itself, so it is always handed a page's locales together.
    if (round === 0) await checkOutput(folder.path, load, urls, name === 'sitemill' && load.isSplit === true)
    return measure
  }
}

const figures = ({ ms, peakMiB }: Measure): string => `${(ms / 1000).toFixed(2)} s, ${peakMiB.toFixed(0)} MiB`

const plain = await measureSideBySide(
  {
    sitemill: contestant('sitemill', 'plain'),
    'sitemap.js': contestant('sitemap-js', 'plain'),
    "next-sitemap's builder": contestant('next-sitemap', 'plain'),
    'bare templates': contestant('bare-templates', 'plain'),
  },
  5,
)
const { sitemill: ours, 'sitemap.js': peer } = plain
printTable(
  `1M URLs: ${WORKLOADS.plain.title}`,
  Object.entries(plain).map(([Tool, measure]) => ({
    Tool,
    'Time, peak memory': figures(measure),
    'Speed against sitemap.js': (peer.ms / measure.ms).toFixed(1),
  })),
)
checkTarget('at least 6 times as fast as sitemap.js', peer.ms / ours.ms >= 6)
checkTarget('in no more memory', ours.peakMiB <= peer.peakMiB)

const harder = []
for (const name of (Object.keys(WORKLOADS) as WorkloadName[]).slice(1)) {
  const pair = await measureSideBySide(
    { ours: contestant('sitemill', name), peer: contestant('sitemap-js', name) },
    3,
  )
  harder.push({ ...(WORKLOADS[name] as Workload), ...pair, ratio: pair.peer.ms / pair.ours.ms })
}
printTable(
  'Other workloads, 1M URLs each',
  harder.map((result) => ({
    Workload: result.title,
    sitemill: figures(result.ours),
    'sitemap.js': figures(result.peer),
    'Speed against sitemap.js': result.ratio.toFixed(1),
  })),
)
for (const result of harder) {
  const { title, ratio, i18n } = result
  checkTarget(`at least twice as fast: ${title}`, ratio >= 2)
  // Without `expand`, every URL has its own fields, and all of them wait for their translations.
  if (i18n?.expand === false) checkTarget(`under 500 MiB: ${title}`, result.ours.peakMiB < 500)
  else checkTarget(`in no more memory: ${title}`, result.ours.peakMiB <= result.peer.peakMiB)
}

const { large } = await measureSideBySide({ large: contestant('sitemill', 'plain', 10 * MILLION) }, 3)
printTable('10M URLs', [{ sitemill: figures(large), 'Time against 1M': (large.ms / ours.ms).toFixed(1) }])
checkTarget('at most 12 times as long as 1M', large.ms / ours.ms <= 12)
checkTarget('under 500 MiB', large.peakMiB < 500)
