import { after, connection } from 'next/server.js'
import { loadStores } from './internals.ts'
import { currentRender } from './next-cache.ts'

// A route's own unit test calls it outside Next, where both of these functions would throw.

/** Ends a prerender here, before any `catch` could take Next's signal for an error. */
export async function waitForRequest(): Promise<void> {
  if ((await currentRender()) !== undefined) await connection()
}

/** Next's `after`, which runs a task once the response is sent and has a serverless host wait for it. */
export async function findAfter(): Promise<(task: () => Promise<unknown>) => void> {
  return (await currentRender()) === undefined ? (task) => void task() : after
}

/** Runs the app's code as under `dynamic = 'force-static'`, where `cookies()` and `headers()` are empty. */
export async function asVisitor<Result>(work: () => Promise<Result>): Promise<Result> {
  const render = await currentRender()
  return render === undefined ? work() : (await loadStores()).work.run({ ...render, forceStatic: true }, work)
}
