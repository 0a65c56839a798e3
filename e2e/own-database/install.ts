import { cachedInstall } from '@sitemill/testkit/cached-install'

/** The libraries that the guide "Your own database" uses, at the versions that it names. */
export const LIBRARIES = {
  '@payloadcms/db-postgres': '3.94.0',
  '@prisma/adapter-pg': '7.10.1',
  '@prisma/client': '7.10.1',
  '@supabase/supabase-js': '2.120.1',
  '@types/pg': '8.15.6',
  'drizzle-orm': '0.45.4',
  'fumadocs-core': '17.0.0',
  graphql: '16.11.0',
  kysely: '0.29.10',
  mongodb: '7.10.1',
  payload: '3.94.0',
  pg: '8.23.1',
  prisma: '7.10.1',
  react: '19.3.1',
}

export const installLibraries = (): Promise<string> => cachedInstall('own-database', LIBRARIES)
