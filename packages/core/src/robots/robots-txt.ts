import { describeValue } from '../errors/describe.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import { layoutOf } from '../sitemap/build.ts'
import { planOf, type Sitemap } from '../sitemap/create-sitemap.ts'
import type { FindDisallow } from '../sitemap/plan.ts'
import { createDisallowFinder, type Group } from './find-disallow.ts'

type OneOrMore = string | readonly string[]

/** One group of robots.txt, as in Next's `MetadataRoute.Robots`. */
export interface RobotsRule {
  /** Default: `*`. */
  userAgent?: OneOrMore | undefined
  allow?: OneOrMore | undefined
  disallow?: OneOrMore | undefined
  crawlDelay?: number | undefined
  /** Other directives, such as `{ 'Content-Signal': 'ai-train=no' }`. */
  other?: Readonly<Record<string, string | number | readonly (string | number)[]>> | undefined
}

export interface RobotsOptions {
  /** Default: everyone may crawl everything. */
  rules?: RobotsRule | readonly RobotsRule[] | undefined
  /** Forbids everything and names no sitemap, for a preview. */
  blockAll?: boolean | undefined
}

const CALLER = 'robotsTxt()'
const LINE_BREAK_OR_CONTROL = /[\p{Cc}\u2028\u2029]/u

/**
 * The text of a robots.txt that points to the sitemap. Later builds warn of listed URLs that its rules forbid.
 *
 * @example
 * robotsTxt(sitemap, { rules: { disallow: '/admin' } })
 */
export function robotsTxt(sitemap: Sitemap, options: RobotsOptions = {}): string {
  const { text, findDisallow } = encodeRobots(sitemap, options)
  if (!options.blockAll) planOf(CALLER, sitemap).robots.read = () => findDisallow
  return text
}

/** The text, and its rules for `fitSitemap`. It leaves the sitemap as it is. */
export function encodeRobots(
  sitemap: Sitemap,
  options: RobotsOptions,
): { text: string; findDisallow?: FindDisallow | undefined } {
  const plan = planOf(CALLER, sitemap)
  const { rules = [], blockAll } = checkOptions(CALLER, options, {
    rules: { is: ['object', 'array'] },
    blockAll: { is: 'boolean' },
  })
  const groups = [rules].flat().map(encodeGroup)
  if (blockAll) return { text: `${encodeGroup({ disallow: '/' }).text}\n` }
  if (groups.length === 0) groups.push(encodeGroup({}))
  const text = groups.map((group) => group.text).join('\n\n')
  const pointer = `Sitemap: ${layoutOf(plan).folder}/${plan.name}.xml`
  return { text: `${text}\n\n${pointer}\n`, findDisallow: createDisallowFinder(groups) }
}

function encodeGroup(rule: RobotsRule): Group & { text: string } {
  const {
    userAgent = '*',
    allow = [],
    disallow = [],
    crawlDelay,
    other = {},
  } = checkOptions(`${CALLER} rule`, rule, {
    userAgent: { is: ['string', 'strings'] },
    allow: { is: ['string', 'strings'] },
    disallow: { is: ['string', 'strings'] },
    crawlDelay: { is: 'number', min: 0, max: 86_400 },
    other: { is: 'object' },
  })
  const agents = [userAgent].flat()
  if (agents.length === 0 || agents.some((agent) => agent.trim() === '')) {
    throw optionError(CALLER, `"userAgent" must name a crawler, such as 'Googlebot' or '*'.`)
  }
  const paths = { allow: [allow].flat().map(encodePattern), disallow: [disallow].flat().map(encodePattern) }
  const access = [
    ...paths.allow.map((path) => line('Allow', path)),
    ...paths.disallow.map((path) => line('Disallow', path)),
  ]
  const text = [
    ...agents.map((agent) => line('User-agent', agent)),
    // A group with no rule would merge into the next one, and take on its rules.
    ...(access.length > 0 ? access : ['Allow: /']),
    ...(crawlDelay === undefined ? [] : [line('Crawl-delay', crawlDelay)]),
    ...Object.entries(other).flatMap(([name, values]) =>
      [values ?? []].flat().map((value) => line(name, value)),
    ),
  ].join('\n')
  return { agents, ...paths, text }
}

function line(name: string, value: string | number): string {
  const text = String(value)
  if (!/^[\w-]+$/.test(name) || LINE_BREAK_OR_CONTROL.test(text) || text.includes('#')) {
    const shown = describeValue(`${name}: ${text}`)
    throw optionError(
      CALLER,
      `${shown} would not stay one directive. Take out line breaks and "#"; use an array for several.`,
    )
  }
  return `${name}: ${text}`.trimEnd()
}

/** "#" would start a comment and widen the rule, and crawlers compare percent-encoded paths. */
function encodePattern(path: string): string {
  if (!/^(?:[/*]|$)/.test(path))
    throw optionError(CALLER, `the path ${describeValue(path)} must start with "/" or "*".`)
  if (LINE_BREAK_OR_CONTROL.test(path)) return path
  return path.toWellFormed().replace(/[ #]|\P{ASCII}+/gu, encodeURIComponent)
}
