import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import type { Running } from '../loopback/index.ts'

/** Puts a loopback server `roundTripMs` away. Its `url` is the server's, with another port. */
export async function startDistantProxy(server: { url: string }, roundTripMs: number): Promise<Running> {
  const url = new URL(server.url)
  const serverPort = Number(url.port)
  const sockets = new Set<Socket>()

  function forward(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay())
    from.on('data', (chunk) => setTimeout(() => to.write(chunk), roundTripMs / 2))
    from.on('close', () => setTimeout(() => to.destroy(), roundTripMs))
    from.on('error', () => from.destroy())
  }

  const proxy = createServer((near) => {
    const far = connect(serverPort, '127.0.0.1')
    forward(near, far)
    forward(far, near)
  })
  await once(proxy.listen({ port: 0, host: '127.0.0.1', backlog: 2000 }), 'listening')
  url.port = String((proxy.address() as AddressInfo).port)
  const stop = async (): Promise<void> => {
    for (const socket of sockets) socket.destroy()
    await new Promise((resolve) => proxy.close(resolve))
  }
  return { url: url.href, stop, [Symbol.asyncDispose]: stop }
}
