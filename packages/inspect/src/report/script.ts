import { FIRST_SHOWN } from './findings-section.ts'

/** Runs in the page. It only hides and shows what is there, and so never turns text into HTML. */
export const SCRIPT = `
const STEP = 100
const search = document.getElementById('search')
const groups = Array.from(document.querySelectorAll('article'), (card) => {
  const heading = card.querySelector('h3').textContent
  const rows = Array.from(card.querySelectorAll('li'), (item) => ({
    item,
    text: (heading + ' ' + item.textContent).toLowerCase(),
  }))
  const group = { card, rows, button: card.querySelector('button'), limit: ${FIRST_SHOWN} }
  group.button.addEventListener('click', () => {
    group.limit += STEP
    show()
  })
  return group
})

function show() {
  const words = search.value.toLowerCase().split(/\\s+/).filter(Boolean)
  let total = 0
  for (const { card, rows, button, limit } of groups) {
    let matches = 0
    for (const { item, text } of rows) {
      const isHidden = !words.every((word) => text.includes(word)) || ++matches > limit
      if (item.hidden !== isHidden) item.hidden = isHidden
    }
    card.hidden = matches === 0
    button.hidden = matches <= limit
    button.textContent = 'Show ' + Math.min(matches - limit, STEP) + ' more'
    total += matches
  }
  document.getElementById('matches').textContent =
    words.length === 0 ? '' : total.toLocaleString('en') + (total === 1 ? ' match' : ' matches') + ' on this page'
}

if (search) {
  search.addEventListener('input', () => {
    for (const group of groups) group.limit = search.value.trim() === '' ? ${FIRST_SHOWN} : 20
    show()
  })
  show()
}
`
