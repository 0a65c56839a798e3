const FLAGS: Record<string, string> = {
  'the "site" option': '--site',
  'the "server" option': '--server',
  'the "headers" option': '--header',
  'the "report" option': '--report',
  'the "migration" option': '--migration',
  '"ignore" does': '--ignore does',
  '"failOn" does': '--fail-on does',
  'the "crawl" option': '--crawl',
  'the "maxPages" option': '--max-pages',
  '"maxBroken" must': '--max-broken must',
  '"key" must': 'The IndexNow key must',
  '"keyLocation" must': '--key-location must',
  'raise "timeout"': 'raise --timeout',
}

/** A message that names options, reworded to name the command's flags. */
export function inFlags(message: string): string {
  return Object.entries(FLAGS).reduce((text, [option, flag]) => text.replaceAll(option, flag), message)
}
