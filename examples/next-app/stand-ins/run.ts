// Runs `next` or `sitemill` with the arguments after it, beside the stand-ins. An app of your own needs nothing from this folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { startStandIns } from './start.ts'

if (existsSync('.env.local')) process.loadEnvFile('.env.local')
await using standIns = await startStandIns(process.env)
if (standIns.env.STAND_INS)
  console.log(`Using local stand-ins, with sample content, for ${standIns.env.STAND_INS}.`)

const [command, ...args] = process.argv.slice(2)
const { resolve } = createRequire(import.meta.url)
const bin =
  command === 'next'
    ? resolve('next/dist/bin/next')
    : join(resolve('@sitemill/cli/package.json'), '../dist/bin.js')
const env = { NEXT_TELEMETRY_DISABLED: '1', ...process.env, ...standIns.env }
const child = spawn(process.execPath, [bin, ...args], { stdio: 'inherit', env })
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
const [code] = await once(child, 'exit')
process.exitCode = code ?? 1
