import { randomUUID } from 'node:crypto'
import { fromUnstorage } from '@sitemill/core'
import { hasConda } from '@sitemill/testkit/conda'
import { startMinioServer } from '@sitemill/testkit/minio-server'
import { crawl, describeStore, fakeCms, openHandler, paths } from '@sitemill/testkit/store-suite'
import { AwsClient } from 'aws4fetch'
import { createStorage } from 'unstorage'
import s3Driver from 'unstorage/drivers/s3'
import { beforeAll, describe, expect, test } from 'vitest'

describe.runIf(hasConda())("MinIO through unstorage's S3 driver", () => {
  let minio
  beforeAll(async () => {
    minio = await startMinioServer()
    return () => minio.stop()
  })

  /** Each call of `open` has a storage of its own, as another instance would. */
  async function createBucket() {
    const { url: endpoint, accessKeyId, secretAccessKey } = minio
    const [account, bucket] = [{ accessKeyId, secretAccessKey, region: 'us-east-1' }, randomUUID()]
    const put = async (path) => {
      const response = await new AwsClient({ ...account, service: 's3' }).fetch(`${endpoint}/${path}`, {
        method: 'PUT',
      })
      expect(response.status).toBe(200)
    }
    await put(bucket)
    const open = () => fromUnstorage(createStorage({ driver: s3Driver({ ...account, endpoint, bucket }) }))
    return { open, addObject: (key) => put(`${bucket}/${key}`) }
  }

  describeStore('fromUnstorage', async () => (await createBucket()).open, ['swap'])

  test('four cold instances on an empty bucket answer every request whole', async () => {
    for (const _ of Array(10)) {
      const { open } = await createBucket()
      const cms = fakeCms(paths('post', 25))
      const handlers = [1, 2, 3, 4].map(() => openHandler({ blog: cms.source }, { store: open() }))
      expect(await Promise.all(handlers.map((handler) => crawl(handler)))).toEqual(Array(4).fill(cms.entries))
    }
  })

  // The driver lists the first 1,000 objects of the whole bucket, and no more.
  test("in a bucket whose listing shows only other people's files, builds are shared and refreshed", async () => {
    const { open, addObject } = await createBucket()
    for (let batch = 0; batch < 20; batch++)
      await Promise.all(paths(`images/${batch}`, 50).map((path) => addObject(path.slice(1))))
    const cms = fakeCms(paths('post', 25))
    const start = () => openHandler({ blog: cms.source, pages: ['/about'] }, { store: open() })
    await start().refresh()
    expect(await open().keys()).toEqual([])

    cms.entries.push('/new')
    await start().refresh('blog')
    cms.isDown = true
    const last = start()
    expect(await crawl(last)).toEqual([...cms.entries, '/about'])
    expect(last.errors).toEqual([])
  })
})
