export const metadata = { title: 'Cart', robots: { index: false } }

export default function Cart() {
  return (
    <>
      <h1>Your cart is empty</h1>
      <p className="lead">This page is noindex, and the sitemap leaves it out.</p>
    </>
  )
}
