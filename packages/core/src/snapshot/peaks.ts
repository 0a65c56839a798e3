/** One source's highest count on each of the last days, as `[day, count]` with days since 1970. It is stored. */
export type Peaks = [number, number][]

const DAY_MS = 86_400_000
const REMEMBERED_DAYS = 7

export function addPeak(peaks: Peaks | undefined, count: number, now: number): Peaks {
  const today = Math.floor(now / DAY_MS)
  // A lower count of an earlier day can never be the highest again.
  const higher = recent(peaks, now).filter(([, peak]) => peak > count)
  return higher.some(([day]) => day >= today) ? higher : [...higher, [today, count]]
}

export function highestOf(peaks: Peaks | undefined, now: number): number {
  return Math.max(0, ...recent(peaks, now).map(([, count]) => count))
}

function recent(peaks: Peaks = [], now: number): Peaks {
  return peaks.filter(([day]) => Math.floor(now / DAY_MS) - day <= REMEMBERED_DAYS)
}
