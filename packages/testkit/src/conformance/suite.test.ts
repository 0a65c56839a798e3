import { defineSource, paged } from '@sitemill/core'
import { createHttp, placeLink } from '@sitemill/core/adapter'
import { describeHttpAdapter } from './index.ts'

const token = 'the-token'
const path = (slug) => `/${encodeURIComponent(slug)}`

const standInWithout =
  (slugs, gone, { folder, home, total }) =>
  (request) => {
    if (request.headers.get('x-token') !== token) return new Response('', { status: 401 })
    const { origin, searchParams } = new URL(request.url)
    const left = slugs.slice(Number(searchParams.get('from'))).filter((slug) => !gone.has(slug))
    return Response.json({
      links: left.slice(0, 10).map((slug) => home(origin + folder) + path(slug)),
      total: total(slugs.length - gone.size),
      next: left.length > 10 ? slugs.indexOf(left[10]) : null,
    })
  }

describeHttpAdapter('the least adapter that pages', {
  pageSize: 10,
  secrets: [token],
  path,
  standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene),
  standInWithout,
  source: ({ url, ...options }, { secret }) => {
    const origin = new URL(url)
    const http = createHttp({ name: 'The CMS', origin, headers: { 'x-token': secret(token) } }, options)
    return paged({
      start: 0,
      async page(from, { signal }) {
        const page = await http.request(new URL(`${url}/?from=${from}`), { signal }, (reply) => reply.json())
        return { items: page?.links, next: page?.next, total: page?.total }
      },
      entry: (link, { site }) => placeLink(link, { site, home: url }),
      secrets: [secret(token)],
    })
  },
})

describeHttpAdapter('the least adapter that streams', {
  pageSize: 10,
  isStream: true,
  path,
  skip: { linksOnSite: 'it gets paths', lowTotal: 'it gets no total', highTotal: 'it gets no total' },
  standIn: (slugs) => () => new Response([...slugs.map(path), 'end', ''].join('\n')),
  source: ({ url, ...options }) => {
    const http = createHttp({ name: 'The CMS', origin: new URL(url) }, options)
    return defineSource(async function* ({ signal }) {
      let rest = ''
      for await (const chunk of (await http.stream(new URL(url), { signal, maxBytes: 2 ** 20 })).body) {
        const lines = (rest + Buffer.from(chunk).toString()).split('\n')
        rest = lines.pop()
        if (lines[0]?.startsWith('<')) throw new Error('The CMS sent HTML.')
        yield lines.filter((line) => line !== 'end')
        if (lines.includes('end')) return
      }
      throw new Error('The list has no end.')
    })
  },
})
