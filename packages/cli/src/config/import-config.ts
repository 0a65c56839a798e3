import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import nextEnv from '@next/env'
import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import { createJiti } from 'jiti'
import { explainOutsideNext, NEXT_MODULES, withoutPageModules } from './outside-next.ts'

/** Loads the working folder's `.env` files as Next does, then runs a config and gives its exports. */
export async function importConfig(file: string): Promise<Record<string, unknown>> {
  warnOfUtf16Env()
  nextEnv.loadEnvConfig(process.cwd(), process.env.NODE_ENV === 'development')
  const path = resolve(file)
  try {
    const jiti = createJiti(path, {
      tsconfigPaths: findAliasFile(dirname(path)) ?? false,
      interopDefault: false,
      extensions: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'],
      jsx: { runtime: 'automatic' },
      virtualModules: NEXT_MODULES,
      transform: withoutPageModules(createJiti(path).options.transform!),
    })
    return await jiti.import(path)
  } catch (cause) {
    const message = `Could not load ${file}: ${explain(cause)}`
    throw new SitemillError('INVALID_CONFIG', message, { cause })
  }
}

/** PowerShell's `>` writes UTF-16, which Next and this command would both read as empty. */
function warnOfUtf16Env(): void {
  const mode = ['development', 'test'].find((name) => name === process.env.NODE_ENV) ?? 'production'
  const file = [`.env.${mode}.local`, '.env.local', `.env.${mode}`, '.env'].find(
    (name) =>
      statSync(name, { throwIfNoEntry: false })?.isFile() && readFileSync(name).subarray(0, 4).includes(0),
  )
  if (file !== undefined)
    console.warn(`sitemill: ${file} is in UTF-16, so its variables are not read. Save it as UTF-8.`)
}

/** The nearest tsconfig.json or jsconfig.json, for its path aliases. */
function findAliasFile(folder: string): string | undefined {
  const [tsconfig, jsconfig] = [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')]
  if (existsSync(tsconfig)) return tsconfig
  if (existsSync(jsconfig)) return asTsconfig(jsconfig)
  return dirname(folder) === folder ? undefined : findAliasFile(dirname(folder))
}

/** jiti reads only files that are named tsconfig.json, but follows their `extends`. */
function asTsconfig(jsconfig: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'sitemill-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const file = join(folder, 'tsconfig.json')
  writeFileSync(file, JSON.stringify({ extends: jsconfig }))
  return file
}

function explain(error: unknown): string {
  const message = describeError(error)
  if (error instanceof SitemillError) return message
  const [problem = ''] = message.split('\nRequire stack:')
  const advice = explainOutsideNext(problem)
  if (advice !== undefined) return `${problem}. ${advice}`
  return String(Object(error).code).endsWith('MODULE_NOT_FOUND')
    ? `${problem}. Install the package, or check the path and the "paths" of tsconfig.json.`
    : `${problem}\nAdd --debug to see where it happened.`
}
