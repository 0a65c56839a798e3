import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { SitemillError } from '@sitemill/core'
import { UNBUNDLED } from '@sitemill/next/internal'
import type { JitiOptions } from 'jiti'

// What lets the command run an app's code, which is written for Next's bundler and its server.

type Transform = NonNullable<JitiOptions['transform']>

const BUNDLED_MODULES = /(?<=\bmodules\s*[:=]\s*)(?:require\.context|import\.meta\.glob)\b/g
const BUNDLER_CALL = /\b(?:require\.context|glob) is not a function/
const NEEDS_BUNDLER =
  'Only a bundler has import.meta.glob and require.context, and this command is none. Read the files with node:fs, or with markdown() from @sitemill/markdown.'
const STAND_IN = 'sitemill.unbundled-modules'

const nothing = (): undefined => undefined
const cache = {
  cacheLife: nothing,
  cacheTag: nothing,
  unstable_cacheLife: nothing,
  unstable_cacheTag: nothing,
  unstable_noStore: nothing,
  unstable_cache: (work: unknown) => work,
}
const noCookies = { get: nothing, getAll: () => [], has: () => false }
// As for a visitor with no session. Next 15 still lets these be used with no `await`.
const request = {
  cookies: () => Object.assign(Promise.resolve(noCookies), noCookies),
  headers: async () => new Headers(),
  draftMode: async () => ({ isEnabled: false }),
}
const server = new Proxy(
  { connection: async () => undefined },
  {
    get: (own, name) => Reflect.get(own, name) ?? createRequire(resolve('package.json'))('next/server')[name],
  },
)

/** Modules that throw outside Next. Here nothing is cached, so a `"use cache"` function simply runs. */
export const NEXT_MODULES: Record<string, object> = {
  'server-only': {},
  'next/cache': cache,
  'next/headers': request,
  'next/server': server,
}

/**
 * Only a bundler can give `nextRoutes({ modules })` its modules. Outside one, the finished build tells nearly the
 * same, so the call is replaced by a value that `nextRoutes` passes over, and that fails any other use.
 */
export function withoutPageModules(transform: Transform): Transform {
  const refuse = (): never => {
    throw new SitemillError('INVALID_CONFIG', NEEDS_BUNDLER)
  }
  Reflect.set(
    globalThis,
    Symbol.for(STAND_IN),
    () =>
      new Proxy(refuse, {
        has: (_, key) => key === UNBUNDLED || refuse(),
        get: (_, key) => (typeof key === 'symbol' ? undefined : refuse()),
        ownKeys: refuse,
      }),
  )
  return (options) =>
    transform({
      ...options,
      source: options.source.replace(BUNDLED_MODULES, `globalThis[Symbol.for('${STAND_IN}')]`),
    })
}

/** The advice for an error that comes from the lack of a bundler. */
export function explainOutsideNext(problem: string): string | undefined {
  return BUNDLER_CALL.test(problem) ? NEEDS_BUNDLER : undefined
}
