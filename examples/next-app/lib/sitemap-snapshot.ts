// "sitemill snapshot" replaces this file before each build. Commit it, so that a fresh checkout has it.
export default null
