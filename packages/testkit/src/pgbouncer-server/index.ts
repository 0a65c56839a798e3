import { existsSync } from 'node:fs'
import { chmod, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { freePort, waitUntil, type Running } from '../loopback/index.ts'
import { launch, scratchFolder } from '../process/index.ts'

/** Debian keeps it off the PATH of all users but root. */
const DEBIAN_PROGRAM = '/usr/sbin/pgbouncer'
/** PgBouncer refuses to run as root. */
const NOBODY = { uid: 65_534, gid: 65_534 }

/**
 * Starts a real PgBouncer in transaction mode, on a loopback port, before the server of `database.url`. Its `url` is that
 * connection string with another port. `settings` go into its `[pgbouncer]` section, such as `{ default_pool_size: 2 }`.
 */
export async function startPgBouncer(
  database: { url: string },
  settings: Readonly<Record<string, string | number>> = {},
): Promise<Running> {
  const url = new URL(database.url)
  const port = await freePort()
  const section = {
    listen_addr: '127.0.0.1',
    listen_port: port,
    unix_socket_dir: '',
    pool_mode: 'transaction',
    auth_type: 'scram-sha-256',
    auth_file: 'users.txt',
    ...settings,
  }
  const config = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port}`,
    '[pgbouncer]',
    ...Object.entries(section).map(([name, value]) => `${name} = ${value}`),
  ]
  const folder = await scratchFolder()
  await chmod(folder.path, 0o755)
  await writeFile(join(folder.path, 'pgbouncer.ini'), `${config.join('\n')}\n`)
  await writeFile(join(folder.path, 'users.txt'), `"${url.username}" "${url.password}"\n`)

  const server = launch(existsSync(DEBIAN_PROGRAM) ? DEBIAN_PROGRAM : 'pgbouncer', ['pgbouncer.ini'], {
    cwd: folder.path,
    ...(process.getuid?.() === 0 && NOBODY),
  })
  const stop = async (): Promise<void> => {
    // From version 1.23 on, SIGTERM waits for every client to leave.
    await server.stop('SIGKILL')
    await folder[Symbol.asyncDispose]()
  }
  try {
    await waitUntil('PgBouncer to start', () => server.output().includes('process up'))
  } catch (cause) {
    await stop()
    throw new Error(`PgBouncer did not start:\n${server.output()}`, { cause })
  }
  url.port = String(port)
  return { url: url.href, stop, [Symbol.asyncDispose]: stop }
}
