import { join } from 'node:path'
import { condaInstall } from '@sitemill/testkit/conda'
import { freePort, waitUntil, type Running } from '@sitemill/testkit/loopback'
import { launch, scratchFolder } from '@sitemill/testkit/process'

/** Starts a real, empty MongoDB on a loopback port. */
export async function startMongoDb(): Promise<Running> {
  const program = join(await condaInstall('mongodb', '8.3.7'), 'mongod')
  const [folder, port] = [await scratchFolder(), await freePort()]
  const settings = ['--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket', '--wiredTigerCacheSizeGB=0.25']
  const server = launch(program, [`--dbpath=${folder.path}`, ...settings])
  await waitUntil('MongoDB to start', () => server.output().includes('Waiting for connections'))
  const stop = async (): Promise<void> => {
    await server.stop('SIGKILL')
    await folder[Symbol.asyncDispose]()
  }
  return { url: `mongodb://127.0.0.1:${port}/site`, stop, [Symbol.asyncDispose]: stop }
}
