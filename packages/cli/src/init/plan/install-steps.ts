// The all-in-one package rewrites these two, as it does every import that `init` writes.
const CORE = '@sitemill/core'
const SCOPE = '@sitemill/'
const COMMAND_PEERS = ['html', 'inspect', 'next', 'remote']

const IS_ALL_IN_ONE = !CORE.startsWith(SCOPE)
const isOwn = (name: string): boolean => name === CORE || name.startsWith(SCOPE)

export function isInstalled(name: string, installed: ReadonlySet<string>): boolean {
  return installed.has(IS_ALL_IN_ONE && isOwn(name) ? CORE : name)
}

/** How to install the packages that a project lacks. sitemill's own are on no registry. */
export function installSteps(needed: readonly string[], installed: ReadonlySet<string>): string[] {
  const peers = needed.includes(`${SCOPE}cli`) ? COMMAND_PEERS.map((id) => SCOPE + id) : []
  const missing = [...new Set([...peers, ...needed])].filter((name) => !isInstalled(name, installed)).sort()
  const others = missing.filter((name) => !isOwn(name))
  return [
    ...adviseOnOwn(missing.filter(isOwn)),
    ...(others.length > 0 ? [`Run: npm install ${others.join(' ')}`] : []),
  ]
}

function adviseOnOwn(missing: readonly string[]): string[] {
  if (missing.length === 0) return []
  if (IS_ALL_IN_ONE) return ['Run: npm install git+file:///path/to/sitemill']
  const tarballs = missing.map((name) => `../sitemill/.pack/sitemill-${name.slice(SCOPE.length)}-*.tgz`)
  return [`Run "npm run pack" in your clone of sitemill, and then here: npm install ${tarballs.join(' ')}`]
}
