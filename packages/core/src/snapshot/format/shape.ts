/** Says whether a value from a store has the shape that the format gives it. */
export type Shape = (value: unknown) => boolean

/** The latest time that a `Date` can hold. */
const MAX_NUMBER = 8.64e15
const decoder = new TextDecoder()

export const text: Shape = (value) => typeof value === 'string'
export const flag: Shape = (value) => typeof value === 'boolean'
/** A count, a size or a time. */
export const amount: Shape = (value) => typeof value === 'number' && value >= 0 && value <= MAX_NUMBER

export function matching(pattern: RegExp): Shape {
  return (value) => typeof value === 'string' && pattern.test(value)
}

export function optional(shape: Shape): Shape {
  return (value) => value === undefined || shape(value)
}

export function listOf(shape: Shape): Shape {
  return (value) => Array.isArray(value) && value.every((item) => shape(item))
}

export function recordOf(shape: Shape): Shape {
  return (value) => isObject(value) && Object.values(value).every((item) => shape(item))
}

/** Other fields are let through, since a later release may add some. */
export function fields(shapes: Record<string, Shape>): Shape {
  const named = Object.entries(shapes)
  return (value) => isObject(value) && named.every(([name, shape]) => shape(value[name]))
}

/** Gives `undefined` for bytes that are not JSON of this shape. */
export function parseAs<Value>(shape: Shape, json: Uint8Array): Value | undefined {
  try {
    const value: unknown = JSON.parse(decoder.decode(json))
    return shape(value) ? (value as Value) : undefined
  } catch {
    return undefined
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
