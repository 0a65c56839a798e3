/** The part of the module `cloudflare:workers` that is used. */
export interface Runtime {
  env: Record<string, unknown>
  waitUntil(work: Promise<unknown>): void
  /** It can purge only if the Worker's cache is enabled. */
  cache?: { purge?(what: { tags: string[] }): Promise<{ success: boolean; errors?: { message: string }[] }> }
}

export function isWorker(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

export function loadRuntime(): Promise<Runtime> {
  // Only a Worker has this module, so no bundler may see its name.
  const name = ['cloudflare', 'workers'].toSpliced(1, 0, ':').join('')
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name)
}
