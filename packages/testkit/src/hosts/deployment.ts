import { fileURLToPath } from 'node:url'
import { waitUntil } from '../loopback/index.ts'
import { launch, run, type Launched } from '../process/index.ts'

/** A host's functions, each in a process and a folder of its own, on loopback. They serve no static file. */
export interface Deployment extends AsyncDisposable {
  /** The server of the function that answers this path. */
  functionAt(path: string): Instance
}

export type Instance = Launched & { url: string }

export interface ColdDeployment extends Deployment {
  /** Starts another instance of the function that answers this path, with these variables. The caller stops it. */
  startCold: (path: string, env: Record<string, string>) => Promise<Instance>
}

const scriptPath = (name: string): string => fileURLToPath(new URL(`scripts/${name}.ts`, import.meta.url))

export function runScript(
  name: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<string> {
  return run(process.execPath, [scriptPath(name), ...args], { cwd, env })
}

/** Starts a script that prints its URL. It gets none of the build's variables. */
export async function startScript(
  name: string,
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
): Promise<Instance> {
  const server = launch(process.execPath, [scriptPath(name), ...args], {
    cwd,
    env: { NODE_ENV: 'production', ...env },
  })
  const findUrl = (): string | undefined => /^Serving (\S+)\n/m.exec(server.output())?.[1]
  await Promise.race([
    waitUntil(`${name} to listen`, () => findUrl() !== undefined),
    server.exited.then((code) =>
      Promise.reject(new Error(`${name} exited with ${code}:\n${server.output()}`)),
    ),
  ])
  return { ...server, url: findUrl()! }
}
