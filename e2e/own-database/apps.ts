// The files that the guide takes its reader to have, by the heading of the recipe.
export const APPS = {
  Prisma: {
    'schema.prisma': `
      generator client {
        provider = "prisma-client"
        output   = "./generated"
      }
      datasource db {
        provider = "postgresql"
      }
      model Post {
        id        Int      @id
        slug      String
        published Boolean
        updatedAt DateTime @map("updated_at") @db.Timestamptz
        translations Translation[]
        @@map("post")
      }
      model Translation {
        postId Int    @map("post_id")
        post   Post   @relation(fields: [postId], references: [id])
        locale String
        slug   String
        @@id([postId, locale])
        @@map("translation")
      }`,
    'lib/prisma.ts': `
      import { PrismaPg } from '@prisma/adapter-pg'
      import { PrismaClient } from '@/generated/client'
      export const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) })`,
  },
  Drizzle: {
    'lib/schema.ts': `
      import { boolean, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
      export const post = pgTable('post', {
        id: integer().primaryKey(),
        slug: text().notNull(),
        published: boolean(),
        updatedAt: timestamp('updated_at', { withTimezone: true }),
      })`,
  },
  Kysely: {
    'lib/db.ts': `
      import { Kysely, PostgresDialect } from 'kysely'
      import { Pool } from 'pg'
      const pool = new Pool({ connectionString: process.env.DATABASE_URL }).on('error', () => {})
      type Tables = { post: { id: number; slug: string; published: boolean; updated_at: Date } }
      export const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) })`,
  },
  Supabase: {
    'lib/supabase.ts': `
      import { createClient } from '@supabase/supabase-js'
      export const supabase = createClient(process.env.SUPABASE_URL!, 'publishable-key')`,
  },
  MongoDB: {
    'lib/mongodb.ts': `
      import { MongoClient } from 'mongodb'
      export const client = new MongoClient(process.env.MONGODB_URI!)`,
  },
  Payload: {
    'payload.config.ts': `
      import { postgresAdapter } from '@payloadcms/db-postgres'
      import { buildConfig } from 'payload'
      import { onInit } from '@/lib/on-init'
      import { refreshSitemap } from '@/lib/refresh-sitemap'
      export default buildConfig({
        secret: 'secret',
        onInit,
        telemetry: false,
        typescript: { autoGenerate: false },
        db: postgresAdapter({ pool: { connectionString: process.env.DATABASE_URL } }),
        localization: { locales: ['en', 'de'], defaultLocale: 'en' },
        collections: [{
          slug: 'posts',
          versions: { drafts: true },
          fields: [{ name: 'slug', type: 'text', required: true, localized: true }],
          hooks: {
            // A slow hook that comes later holds the commit back.
            afterChange: [refreshSitemap, () => new Promise((resolve) => setTimeout(resolve, 300))],
            afterDelete: [refreshSitemap],
          },
        }],
      })`,
    // The part of what "payload generate:types" writes that the recipes meet.
    'payload-types.ts': `
      export {}
      declare module 'payload' {
        interface GeneratedTypes {
          collections: { posts: { id: number; slug: string; updatedAt: string; _status?: 'draft' | 'published' | null } }
          collectionsSelect: { posts: { slug?: true; updatedAt?: true } }
          db: { defaultIDType: number }
          locale: 'en' | 'de'
        }
      }`,
  },
  Fumadocs: {
    'lib/posts.ts': `export { docs as posts } from '@/lib/docs-pages'`,
    'lib/source.ts': `
      import { loader } from 'fumadocs-core/source'
      const paths = ['index.mdx', '(guide)/start.mdx', 'api/index.mdx', 'api/café.mdx']
      const files = paths.map((path) => ({ type: 'page' as const, path, data: { title: path } }))
      export const source = loader({ baseUrl: '/docs', source: { files } })`,
  },
}
