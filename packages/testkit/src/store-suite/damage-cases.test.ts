import { memoryStore } from '@sitemill/core'
import { testDamage } from './damage-cases.ts'

// What a handler does about damage is the same on every store, so the quickest one takes every pair.
testDamage(() => {
  const store = memoryStore()
  return () => store
}, 'all')
