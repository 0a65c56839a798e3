// A refresh by key is right only if a change to one row shows in no result rows but that key's. The plan tells, and
// unlike the query's text it sees through views.
import type { QueryResult } from 'pg'
import type { PostgresClient } from './options.ts'
import { runBound } from './step.ts'

interface PlanNode {
  'Node Type': string
  Schema?: string
  'Relation Name'?: string
  'Parent Relationship'?: string
  Plans?: PlanNode[]
}

/** The steps that scan, filter, join, append or sort, and never choose a row by comparing it with others. */
const SAFE_STEPS = new Set([
  'Seq Scan',
  'Index Scan',
  'Index Only Scan',
  'Bitmap Heap Scan',
  'Bitmap Index Scan',
  'BitmapAnd',
  'BitmapOr',
  'Subquery Scan',
  'Function Scan',
  'Values Scan',
  'Result',
  'ProjectSet',
  'Nested Loop',
  'Hash Join',
  'Hash',
  'Merge Join',
  'Materialize',
  'Memoize',
  'Append',
  'Merge Append',
  'Sort',
  'Incremental Sort',
  'Gather',
  'Gather Merge',
])
/** The plan does not show what a function in SQL or PL/pgSQL reads. An immutable one reads no table. */
const OPAQUE_FUNCTIONS = `
  SELECT proname FROM pg_catalog.pg_proc JOIN pg_catalog.pg_language ON pg_language.oid = prolang
  WHERE pronamespace <> 'pg_catalog'::regnamespace AND lanname NOT IN ('c', 'internal') AND provolatile <> 'i'
    AND strpos($1, replace(quote_ident(proname), '"', '\\"') || '(') > 0`

/** Whether the query is known to make each key's rows without regard to any other key's. */
export async function keepsRowsApart(
  client: PostgresClient,
  { query, params }: { query: string; params: readonly unknown[] },
  signal: AbortSignal,
): Promise<boolean> {
  const ask = async (text: string, values: readonly unknown[]): Promise<QueryResult> =>
    (await runBound(client, text, values, signal)) as QueryResult
  const plans: unknown = (await ask(`EXPLAIN (VERBOSE, FORMAT JSON) ${query}`, params)).rows[0]['QUERY PLAN']
  // The user's own parsers may leave JSON as text.
  const [{ Plan }] = (typeof plans === 'string' ? JSON.parse(plans) : plans) as [{ Plan: PlanNode }]
  return hasSafeShape(Plan) && (await ask(OPAQUE_FUNCTIONS, [JSON.stringify(Plan)])).rowCount === 0
}

/** Each table is read once. A subquery that makes a column's value may take any steps, such as a count. */
function hasSafeShape(root: PlanNode): boolean {
  const tables = new Set<string>()
  function isSafe(node: PlanNode, isInValue: boolean): boolean {
    const { 'Node Type': step, Schema: schema, 'Relation Name': table, Plans = [] } = node
    if (table !== undefined) {
      if (tables.has(`${schema}.${table}`)) return false
      tables.add(`${schema}.${table}`)
    }
    const isValue = (child: PlanNode): boolean =>
      isInValue || (child['Parent Relationship'] === 'SubPlan' && !filtersBySubquery(node))
    return (isInValue || SAFE_STEPS.has(step)) && Plans.every((child) => isSafe(child, isValue(child)))
  }
  return isSafe(root, false)
}

/** As with `id NOT IN (SELECT … LIMIT 3)`, where one key's row can push out another's. */
function filtersBySubquery(node: PlanNode): boolean {
  return Object.entries(node).some(
    ([name, text]) => /(?:Filter|Cond)$/.test(name) && String(text).includes('SubPlan'),
  )
}
