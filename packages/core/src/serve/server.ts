import { ANSWER, CDN } from '../policy.ts'
import { finishesWithin } from '../source/waiting.ts'
import { openInstance, type Instance } from './instance/instance.ts'
import { startInvocation, type Invocation, type RequestContext } from './instance/invocation.ts'
import { Calls } from './refresh/calls.ts'
import { retryAfter } from './refresh/failures.ts'
import { Runner } from './refresh/runner.ts'
import { Upkeep } from './refresh/upkeep.ts'
import { textAnswer, type Answer } from './requests/answer.ts'
import { fileAnswer, stylesheetAnswer, type FileRequest } from './requests/file-answer.ts'
import { FileFinder, type Found } from './requests/file-finder.ts'
import { fileNameOf, kindOfName } from './requests/file-name.ts'
import { Siblings } from './siblings.ts'
import { runCron, verifyCron } from './webhooks/cron.ts'
import { Inbox } from './webhooks/inbox.ts'
import { verifyWebhook } from './webhooks/verify-webhook.ts'

/** Answers one handler's requests. */
export class Server {
  readonly instance: Instance
  readonly calls: Calls
  readonly inbox: Inbox
  readonly siblings: Siblings<Server>
  readonly #upkeep: Upkeep
  readonly #finder: FileFinder
  /** Serves from memory for as long as the store fails. */
  #spare: FileFinder | undefined
  #hasStoreFailed = false

  constructor(instance: Instance, hasCopies = false) {
    const runner = new Runner(instance)
    this.instance = instance
    this.calls = new Calls(instance, runner)
    this.inbox = new Inbox(instance, runner)
    this.siblings = new Siblings(this, hasCopies)
    this.#upkeep = new Upkeep(instance)
    this.#finder = new FileFinder(instance, runner)
  }

  async file(request: FileRequest, context?: RequestContext): Promise<Answer> {
    const original = this.siblings.originalFor(request.folder)
    if (original !== undefined) return original.file(request, context)
    const answer = await this.#answerFile(request, startInvocation(this.instance, context))
    return request.method === 'HEAD' ? { ...answer, body: null } : answer
  }

  async webhook(request: Request, context?: RequestContext): Promise<Answer> {
    const invocation = startInvocation(this.instance, context)
    const deliveries = await verifyWebhook(this.instance, request)
    if (!Array.isArray(deliveries)) return textAnswer(deliveries.status, deliveries.text, deliveries.headers)
    const accepted = await this.siblings.inEach(({ inbox }) => inbox.accept(deliveries, invocation))
    if (accepted) return textAnswer(202, 'Accepted.')
    return textAnswer(503, 'The change could not be recorded. Send it again.', { 'retry-after': '5' })
  }

  async cron(request: Request, context?: RequestContext): Promise<Answer> {
    const invocation = startInvocation(this.instance, context)
    const { status, text, headers } =
      verifyCron(this.instance, request) ??
      (await this.siblings.inEach(({ instance, calls }) => runCron(instance, calls, invocation)))
    return textAnswer(status, text, headers)
  }

  async #answerFile(request: FileRequest, invocation: Invocation): Promise<Answer> {
    const { plan, settings, shared } = this.instance
    const name = fileNameOf(request.url)
    const kind = kindOfName(name, plan, settings)
    // A source that reads the site's pages must not wait for the build that waits for it.
    if (kind === undefined || request.header('x-sitemill-reader')) return textAnswer(404, 'Not found.')
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return textAnswer(405, 'Send a GET or a HEAD.', { allow: 'GET, HEAD' })
    }
    if (kind === 'css') return stylesheetAnswer()

    const mayUseStore = this.siblings.noteServing(request.folder)
    const found = await this.#find(name, invocation, mayUseStore)
    if (typeof found === 'object') return fileAnswer(this.instance, request, found)
    if (found === 'unknown' || kind === 'former') return textAnswer(404, 'Not found.')
    return textAnswer(503, 'The sitemap is not available yet.', {
      'retry-after': String(retryAfter(shared.current, Date.now())),
    })
  }

  async #find(name: string, invocation: Invocation, mayUseStore: boolean): Promise<Found> {
    if (!mayUseStore) return this.#findSpare(name, invocation)
    const finding = this.#findInStore(name, invocation)
    // A store that takes seconds to fail holds up one request, and not each that follows.
    if (this.#hasStoreFailed && !(await finishesWithin(finding, ANSWER.warmStoreWait))) {
      const [spare] = await Promise.all([this.#findSpare(name, invocation), invocation.finish(finding)])
      if (typeof spare === 'object') return spare
    }
    const found = await finding
    return found === 'no-store' && this.instance.isShared ? this.#findSpare(name, invocation) : found
  }

  async #findSpare(name: string, invocation: Invocation): Promise<Found> {
    const spare = await (this.#spare ??= openSpare(this.instance)).find(name, invocation)
    return typeof spare === 'object' ? { ...spare, freshFor: Math.min(spare.freshFor, CDN.brief) } : spare
  }

  async #findInStore(name: string, invocation: Invocation): Promise<Found> {
    const found = await this.#finder.find(name, invocation)
    this.#hasStoreFailed = found === 'no-store' && this.instance.isShared
    if (this.#hasStoreFailed) return found
    if (this.instance.shared.isRecent) this.#spare = undefined
    const upkeep = this.#finder.isDue ? undefined : this.#upkeep.start()
    if (upkeep !== undefined) await invocation.finish(upkeep)
    return found
  }
}

/** Its builds are no one's but its own, so they are not announced. */
function openSpare(main: Instance): FileFinder {
  const settings = { ...main.settings, onRefresh: undefined, host: undefined }
  const instance = openInstance({ ...main, settings }, undefined, main)
  return new FileFinder(instance, new Runner(instance))
}
