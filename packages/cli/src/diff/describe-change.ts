import type { Change } from '@sitemill/inspect'

export function describeChange(change: Change): string {
  return 'old' in change ? `${change.field} ${change.old ?? 'none'} → ${change.new ?? 'none'}` : change.field
}
