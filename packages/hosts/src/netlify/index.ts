export { netlify } from './netlify.ts'
