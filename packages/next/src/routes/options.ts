import type { Entry } from '@sitemill/core'
import { isRecord, optionError, type OptionRule } from '@sitemill/core/adapter'
import { Pattern } from '@sitemill/core/internal'

/** The values of a route's dynamic segments, as `generateStaticParams` gives them. */
export type Params = Readonly<Record<string, string | number | readonly string[] | undefined>>

/** Any object, since a CMS's generated types are interfaces whose fields may be null. */
type Values = readonly object[] | readonly string[]

/** What `require.context` gives. */
export interface ModuleContext {
  (key: string): unknown
  keys(): string[]
}

export interface NextRoutesOptions {
  /** The project's folder, or its `distDir`. Default: that of the running app, or the working folder. */
  dir?: string | undefined
  /**
   * The App Router's page and layout modules, which tell what no build result does: `require.context(…)`,
   * or an object of modules or their loaders, by path in the `app` folder.
   */
  modules?: ModuleContext | Readonly<Record<string, unknown>> | undefined
  /**
   * Values for dynamic routes, or functions that give them. `'/blog/[slug]': [{ slug: 'a' }]` sets one
   * route's, and `[]` leaves it to another source. `locale: ['en', 'fr']` fills `[locale]` in every route.
   */
  params?: Readonly<Record<string, Values | (() => Values | PromiseLike<Values>)>> | undefined
  /** With `'content'`, a prerendered page that gives no date of its own is dated by the build in which its title or main text changed. */
  dates?: 'content' | undefined
  /** The last word on each page: the entry to list, or `null` to leave it out. `route` is a pattern such as `/blog/[slug]`. */
  entry?: ((entry: Entry, page: { route: string; params: Params }) => Entry | null) | undefined
}

export const CALLER = 'nextRoutes()'

export const optionRules = {
  dir: { is: 'string' },
  modules: { is: ['function', 'object'] },
  params: { is: 'object' },
  dates: { is: 'string', oneOf: ['content'] },
  entry: { is: 'function' },
} as const satisfies Record<keyof NextRoutesOptions, OptionRule>

/** The `params` option with its functions called, by route or by a segment's name. */
export async function resolveParams(given: NextRoutesOptions['params'] = {}): Promise<Map<string, Params[]>> {
  const resolved = Object.entries(given).map(async ([key, values]) => {
    const list: unknown = await (typeof values === 'function' ? values() : values)
    const isRoute = key.startsWith('/')
    if (
      !Array.isArray(list) ||
      !list.every((item) => (isRoute ? isRecord(item) : typeof item === 'string'))
    ) {
      const example = isRoute ? "[{ slug: 'hello' }]" : "['en', 'fr']"
      throw optionError(
        CALLER,
        `params["${key}"] must be a list such as ${example}, or a function that gives one.`,
      )
    }
    return (isRoute ? [Pattern.parse(key).text, list] : [key, list.map((value) => ({ [key]: value }))]) as [
      string,
      Params[],
    ]
  })
  return new Map(await Promise.all(resolved))
}
