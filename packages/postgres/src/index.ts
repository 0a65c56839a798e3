export type { PostgresClient, PostgresOptions, PostgresPool } from './options.ts'
export { postgres } from './postgres.ts'
export { postgresStore, type PostgresStore, type PostgresStoreOptions } from './store/postgres-store.ts'
