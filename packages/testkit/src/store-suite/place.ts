import type { Store } from '@sitemill/core'

/** Makes an empty place for one test. Each call of the result opens it as another instance would. */
export type OpenPlace = () => (() => Store) | Promise<() => Store>

/** What a store says that it can't do. The suite holds it to that. */
export type Lack = 'swap' | 'keys'
