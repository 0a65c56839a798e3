// An entry point for @sitemill/cli, which is released in step with this package. It is no public API.
import { checkOptions } from '@sitemill/core/adapter'
import type { SitemapItem } from '@sitemill/remote'
import { openTarget } from '../read/open-target.ts'
import { toReading } from '../read/options.ts'
import { PAGES_RULES, readPages, type PagesOptions } from '../read/read-pages.ts'
import type { Target } from '../read/target.ts'
import { Comparison, type PackedDiff } from './comparison.ts'
import { FIELDS, KINDS } from './names.ts'

export type { PackedDiff }

export interface DiffOptions extends PagesOptions {
  /** The kinds of difference that make `ok` false. Without this option, the result has no `ok`. */
  failOn?: readonly (typeof KINDS)[number][] | undefined
  /** Fields whose change does not count, such as `lastModified`. */
  ignore?: readonly (typeof FIELDS)[number][] | undefined
}

const CALLER = 'diffSitemaps()'

/** `diffSitemaps`, for a caller who prints the result and need not hold it. */
export async function packedDiff(
  old: string | URL,
  next: string | URL,
  options: DiffOptions = {},
): Promise<PackedDiff> {
  const given = checkOptions(CALLER, options, {
    ...PAGES_RULES,
    failOn: { is: 'strings', oneOf: KINDS },
    ignore: { is: 'strings', oneOf: FIELDS },
  })
  const { failOn, ignore = [], onWarning } = given
  const reading = toReading(CALLER, given)
  async function readAll(target: Target, onPage: (item: SitemapItem) => void): Promise<void> {
    for await (const _ of readPages(target, { ...reading, onWarning, onPage })) continue
  }

  const [oldTarget, newTarget] = [await openTarget(old, reading), await openTarget(next, reading)]
  const comparison = new Comparison(ignore)
  await readAll(oldTarget, (item) => comparison.addOld(item))
  await readAll(newTarget, (item) => comparison.addNew(item))
  const difference = comparison.finish()
  const found = { ...difference, changed: difference.changes }
  return failOn ? { ...difference, ok: failOn.every((kind) => found[kind].length === 0) } : difference
}
