import { keyText } from './fields.ts'

/** An entry's `translation`, with its id as text. */
export interface CheckedTranslation {
  locale: string
  of: string | undefined
}

/** A `translation` with no locale is some other use of the name, and is ignored as unknown fields are. */
export function checkTranslation(value: unknown): CheckedTranslation | undefined {
  const { locale, of } = Object(value) as Record<string, unknown>
  return typeof locale === 'string' ? { locale, of: idText(of) } : undefined
}

/** A database's driver may give an id as an object that spells itself, as MongoDB's does. */
function idText(id: unknown): string | undefined {
  if (typeof id !== 'object' || id === null) return keyText(id)
  const spell = (id as { toString?: () => string }).toString
  return spell === Object.prototype.toString ? undefined : keyText(spell?.call(id))
}
