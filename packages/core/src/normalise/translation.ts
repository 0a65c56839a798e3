import { keyText } from './fields.ts'

/** An entry's `translation`, with its id as text. */
export interface CheckedTranslation {
  locale: string
  of: string | undefined
}

/** A `translation` with no locale is some other use of the name, and is ignored as unknown fields are. */
export function checkTranslation(value: unknown): CheckedTranslation | undefined {
  const { locale, of } = Object(value) as Record<string, unknown>
  return typeof locale === 'string' ? { locale, of: keyText(of) } : undefined
}
