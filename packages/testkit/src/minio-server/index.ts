import { randomUUID } from 'node:crypto'
import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { condaInstall } from '../conda/index.ts'
import { freePort, waitUntil, type Running } from '../loopback/index.ts'
import { launch, scratchFolder } from '../process/index.ts'

export interface MinioServer extends Running {
  accessKeyId: string
  secretAccessKey: string
}

/** Starts a real MinIO, which speaks S3, on a loopback port. It has no bucket. Stopping it removes its files. */
export async function startMinioServer(): Promise<MinioServer> {
  const programs = await condaInstall('minio-server', '2025.01.20.14.49.07')
  const folder = await scratchFolder()
  await mkdir(join(folder.path, 'data'))
  const address = `127.0.0.1:${await freePort()}`
  const [accessKeyId, secretAccessKey] = ['sitemill', randomUUID()]
  const server = launch(join(programs, 'minio'), ['server', 'data', '--address', address], {
    cwd: folder.path,
    env: {
      ...process.env,
      HOME: folder.path,
      MINIO_ROOT_USER: accessKeyId,
      MINIO_ROOT_PASSWORD: secretAccessKey,
      MINIO_BROWSER: 'off',
      // Otherwise it asks its makers for a newer version.
      MINIO_UPDATE: 'off',
    },
  })
  const stop = async (): Promise<void> => {
    await server.stop('SIGKILL')
    await folder[Symbol.asyncDispose]()
  }
  const url = `http://${address}`
  try {
    await waitUntil('MinIO to start', async () => (await fetch(`${url}/minio/health/cluster`)).ok)
  } catch (cause) {
    await stop()
    throw new Error(`MinIO did not start:\n${server.output()}`, { cause })
  }
  return { url, accessKeyId, secretAccessKey, stop, [Symbol.asyncDispose]: stop }
}
