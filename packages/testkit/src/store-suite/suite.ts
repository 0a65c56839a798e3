import { describe } from 'vitest'
import { testDamage } from './damage-cases.ts'
import { notingKeys, type Lack, type OpenPlace } from './place.ts'
import { testSharing } from './sharing-cases.ts'
import { testValues } from './value-cases.ts'

/** The cases that every store must pass, alone and under handlers. */
export function describeStore(name: string, openPlace: OpenPlace, lacks: readonly Lack[] = []): void {
  describe(`${name} as a store`, () => {
    testValues(openPlace, lacks)
    const listedPlace = lacks.includes('keys') ? notingKeys(openPlace) : openPlace
    testSharing(listedPlace)
    testDamage(listedPlace)
  })
}
