import { expect } from 'vitest'
import type { HttpAdapter } from './adapter.ts'
import type { Check } from './cases.ts'
import {
  answerAllAlike,
  dropConnection,
  endlessBody,
  halfBody,
  htmlPage,
  jsonError,
  midWalk,
  neverAnswer,
  type Fault,
} from './faults.ts'
import { expectFailure, expectListed, makeSlugs } from './reading.ts'
import { startService, triesOfFirstPage } from './service.ts'

/** The cases in which the service, or the way to it, misbehaves. */
export function checkFaults(adapter: HttpAdapter, check: Check): void {
  const slugs = makeSlugs(adapter.pageSize * 2 + 1)
  const few = makeSlugs(3)

  async function failureUnder(fault: Fault, items = slugs): Promise<string> {
    await using service = await startService(adapter, items, { fault })
    return await expectFailure(adapter, service.source)
  }

  async function expectTimeout(fault: Fault, timeout = 200): Promise<void> {
    await using service = await startService(adapter, few, { fault, timeout })
    expect(await expectFailure(adapter, service.source)).toMatch(/timed out|timeout/i)
    // On a busy machine the time may run out before the fault is reached.
    if (service.pages.length === 0) await expectTimeout(fault, timeout * 3)
  }

  check('failureMidWalk', async () => {
    const faults = [() => jsonError('Out of order', 500), dropConnection, halfBody('drop')]
    for (const fault of adapter.isStream ? [halfBody('drop')] : faults.map(midWalk)) await failureUnder(fault)
  })

  check('retryAfter', async () => {
    const tooMany = new Response('Too many requests', { status: 429, headers: { 'retry-after': '1' } })
    const fault: Fault = ({ number }, answer) => (number === 1 ? tooMany : answer())
    await using service = await startService(adapter, few, { fault, retries: 1 })
    await expectListed(adapter, service.source, few)
    const [refused, repeated] = triesOfFirstPage(service)
    expect(repeated!.at - refused!.at).toBeGreaterThan(950)
  })

  check('passingFault', async () => {
    for (const passing of [
      () => htmlPage('Service unavailable', 503),
      () => htmlPage('Request timeout', 408),
      dropConnection,
    ]) {
      const unlucky = adapter.isStream ? 1 : 2
      const fault: Fault = (page, answer) => (page.number === unlucky ? passing(page, answer) : answer())
      await using service = await startService(adapter, slugs, { fault, retries: 1 })
      await expectListed(adapter, service.source, slugs)
      expect(service.pages.length).toBeGreaterThan(unlucky)
    }
  })

  check('refusal', async () => {
    await using service = await startService(adapter, few, { fault: () => jsonError('No', 403), retries: 2 })
    await expectFailure(adapter, service.source)
    expect(triesOfFirstPage(service)).toHaveLength(1)
  })

  check('userAgent', async () => {
    await using service = await startService(adapter, few)
    await expectListed(adapter, service.source, few)
    for (const { headers } of service.pages) expect(headers.get('user-agent')).toContain('sitemill')
  })

  check('timeout', () => expectTimeout(neverAnswer))
  check('timeoutMidBody', () => expectTimeout(halfBody('stall')))
  check('cutBody', () => failureUnder(halfBody('end')))
  check('stuckCursor', () => failureUnder(answerAllAlike()))

  check('emptyBody', () => failureUnder(() => new Response(''), few))

  check('endlessReply', async () => {
    for (const encoding of ['plain', 'gzip'] as const) {
      await using service = await startService(adapter, few, { fault: endlessBody(encoding), retries: 2 })
      expect(await expectFailure(adapter, service.source)).toMatch(/\d (?:[KM]i?B|bytes|characters)/)
      expect(triesOfFirstPage(service)).toHaveLength(1)
    }
  })

  check('html', async () => {
    expect(await failureUnder(() => htmlPage('Log in'), few)).toContain('HTML')
  })

  check('wrongShape', async () => {
    for (const body of [{}, null, { data: null }, { data: {} }]) {
      const message = await failureUnder(() => Response.json(body), few)
      expect(message).not.toMatch(/Cannot (?:read|destructure)|is not (?:a function|iterable)/)
    }
  })
}
