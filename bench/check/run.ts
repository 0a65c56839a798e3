// An argument picks the workloads whose names hold it, such as "diff".
await import('./check.ts')
await import('./diff.ts')
await import('./urls.ts')
await import('./migration.ts')
