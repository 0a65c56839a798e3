import type { DateOrder } from '../list/dates.ts'

export interface BuildFlags {
  config?: string
  out?: string
  robots?: boolean
  gzip?: boolean
  stylesheet?: boolean
  strict?: boolean
  allowShrink?: boolean
  baseline?: string
  sourceTimeout?: number
  filesUrl?: string
  site?: string
  cleanUrls?: boolean
  dates?: 'content'
  dateOrder?: DateOrder
  urlField?: string
  maxUrls?: number
  report?: string
  allWarnings?: boolean
}
