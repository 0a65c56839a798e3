/** Whether a file is an `a.xml.gz` beside an `a.xml`. Reading both would count each URL twice. */
export function isPackedCopy(name: string, names: Pick<ReadonlySet<string>, 'has'>): boolean {
  return name.endsWith('.gz') && names.has(name.slice(0, -'.gz'.length))
}
