import { checkOptions, optionError, suggest, type OptionRule } from '@sitemill/core/adapter'
import { CALLER } from './options.ts'
import type { Pagination, PaginationSettings } from './paging/pagination.ts'

const OPTION = `${CALLER} pagination`
const STRING = { is: 'string' } as const
const SELECTOR = { is: ['string', 'function'] } as const
const RULES: Record<PaginationSettings['type'], Record<string, OptionRule>> = {
  page: {
    param: STRING,
    sizeParam: STRING,
    start: { is: 'integer', min: 0 },
    total: SELECTOR,
    pageCount: SELECTOR,
  },
  offset: { param: STRING, total: SELECTOR },
  cursor: { next: { ...SELECTOR, required: "'meta.nextCursor'" }, param: STRING, hasMore: SELECTOR },
  'next-link': { next: { ...SELECTOR, required: "'links.next'" } },
  'link-header': {},
  none: {},
}

/** For each type, what to write, and the words by which people ask for it. The first match counts. */
const GUIDE: readonly { type: keyof typeof RULES; words: RegExp; example: string }[] = [
  { type: 'link-header', words: /header|^link$|rfc/i, example: "'link-header'" },
  {
    type: 'cursor',
    words: /cursor|token|after|keyset/i,
    example: "{ type: 'cursor', param: 'after', next: 'meta.nextCursor' }",
  },
  { type: 'next-link', words: /next|link|url/i, example: "{ type: 'next-link', next: 'links.next' }" },
  {
    type: 'offset',
    words: /offset|skip/i,
    example: "{ type: 'offset', param: 'skip', total: 'meta.total' }",
  },
  { type: 'page', words: /page|number/i, example: "{ type: 'page', param: 'page', total: 'meta.total' }" },
  { type: 'none', words: /^no|single|false/i, example: "'none'" },
]

export function checkPagination(given: Pagination<never>): PaginationSettings {
  const settings = typeof given === 'string' ? { type: given } : given
  const guide = GUIDE.find(({ type }) => type === settings.type)
  if (guide === undefined) throw unknownType(settings)
  const rules = { type: STRING, ...RULES[guide.type] }
  const stranger = Object.keys(settings).find((name) => !Object.hasOwn(rules, name))
  if (stranger !== undefined) {
    const fix = /size|limit|per_?page/i.test(stranger)
      ? 'Put the page size in "url", such as ?limit=100; any size that comes will do.'
      : suggest(stranger, Object.keys(rules))
    throw optionError(OPTION, `unknown option "${stranger}". ${fix} Write, for example, ${guide.example}.`)
  }
  checkOptions(`${OPTION} of type "${guide.type}"`, settings, rules)
  return settings
}

function unknownType(settings: Record<string, unknown> | PaginationSettings): Error {
  const { type } = settings
  const isNamed = typeof type === 'string'
  const said = isNamed
    ? [type]
    : Object.entries(settings)
        .flat()
        .filter((word) => typeof word === 'string')
  const meant = GUIDE.find(({ words }) => said.some((word) => words.test(word)))
  const problem = isNamed ? `there is no type "${type}".` : '"type" is required.'
  const choices = `Choose from: ${Object.keys(RULES).join(', ')}.`
  return optionError(OPTION, `${problem} ${choices}${meant ? ` Write, for example, ${meant.example}.` : ''}`)
}
