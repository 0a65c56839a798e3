import { isRecord } from '@sitemill/core/adapter'

/** Finds a value in a reply: a path in its JSON, such as `'meta.next'` or `'$.pages[0].items'`, or a function. */
export type Selector<Body, Value> = string | ((body: Body, headers: Headers) => Value | null | undefined)

export interface Page<Item = unknown> {
  /** The URL that answered. */
  url: URL
  headers: Headers
  body: unknown
  items: readonly Item[]
}

export function select(
  selector: Selector<never, unknown>,
  { body, headers }: Pick<Page, 'body' | 'headers'>,
): unknown {
  return typeof selector === 'function' ? selector(body as never, headers) : findAt(body, selector)
}

export function findAt(body: unknown, path: string): unknown {
  // Some names hold a dot themselves, such as OData's "@odata.nextLink".
  if (isRecord(body) && path in body) return body[path]
  return toNames(path).reduce((value, name) => (value as Record<string, unknown> | null)?.[name], body)
}

/** Takes a path as JavaScript, JSONPath, jq and JSON Pointer spell it. With no names, it is the reply itself. */
function toNames(path: string): string[] {
  if (path.startsWith('/')) return path.split('/').filter(Boolean)
  const bare = path.trim().replace(/^\$(?=[.[]|$)|\[\*?\]$/g, '')
  return Array.from(bare.matchAll(/\[["'](.*?)["']\]|[^.[\]]+/g), ([name, quoted]) => quoted ?? name)
}

/** How a message names a selector. */
export function describeSelector(option: string, selector: Selector<never, unknown>): string {
  return typeof selector === 'string' ? `"${selector}"` : `what "${option}" reads`
}

/** The dotted paths in a reply whose value passes `test`, to suggest in place of a wrong one. Arrays are not entered. */
export function findPaths(
  value: unknown,
  test: (value: unknown, path: string) => boolean,
  path = '',
): string[] {
  if (path !== '' && test(value, path)) return [path]
  if (!isRecord(value)) return []
  return Object.entries(value).flatMap(([name, inner]) =>
    findPaths(inner, test, path === '' ? name : `${path}.${name}`),
  )
}
