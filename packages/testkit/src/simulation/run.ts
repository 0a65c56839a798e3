// Runs the handler's simulation for many seeds: run.ts <first seed> <count>
import { simulate } from './simulate.ts'

const [first = 1, count = 100_000] = process.argv.slice(2).map(Number)
// Faults make many errors, and their stacks would be a tenth of the time.
Error.stackTraceLimit = 0
let failed = 0
for (let done = 1; done <= count; done++) {
  const fault = await simulate(first + done - 1)
  if (fault !== undefined) console.log(fault)
  failed += Number(fault !== undefined)
  if (done % 250 === 0 || done === count) console.log(`${done} seeds from ${first}: ${failed} failed`)
}
// An instance that a run left waiting may have started a real timer.
process.exit(Number(failed > 0))
