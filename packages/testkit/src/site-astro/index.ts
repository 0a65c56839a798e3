import { buildProject } from '../site-build/index.ts'

const PACKAGES = { astro: '7.5.1', '@astrojs/node': '11.1.13', '@astrojs/sitemap': '3.7.6' }

/** Builds a project of these files with the real Astro, into `dist` in a scratch folder. */
export function buildAstro(files: Record<string, string>): ReturnType<typeof buildProject> {
  return buildProject('astro', PACKAGES, files)
}
