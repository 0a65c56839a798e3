import { isFile, readCode, readText } from './source-files.ts'

const ENV_FILES = [
  '.env.example',
  '.env.local.example',
  '.env.sample',
  '.env.template',
  '.env',
  '.env.production',
  '.env.local',
]

/** The names of the variables in the project's `.env` files, and then in its code. No value is kept. */
export function findVariables(files: readonly string[]): string[] {
  const set = ENV_FILES.filter(isFile).flatMap(
    (file) => readText(file).match(/(?<=^[ \t]*(?:export )?)[A-Z][A-Z\d_]*(?=[ \t]*=)/gm) ?? [],
  )
  const read = files
    .filter((file) => !/\.mdx?$/.test(file))
    .flatMap((file) => readCode(file).match(/(?<=\bprocess\.env\.)[A-Z][A-Z\d_]*/g) ?? [])
  return [...new Set([...set, ...read])]
}
