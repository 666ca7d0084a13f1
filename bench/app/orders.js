const stored = new Map();

/** The order that an id names: `100` has 100 valid rows, and `100-wrong` has an error in each of them. */
export function createOrder(id) {
  const rows = Array.from({ length: parseInt(id) }, (_, index) => ({
    name: `Item ${index}`,
    quantity: id.endsWith('-wrong') ? 0 : 1 + (index % 5),
    price: index + 0.5
  }));
  return { name: 'Ada Lovelace', email: 'ada@example.com', rows };
}

/** Stands in for a database that costs nothing. */
export function loadOrder(id) {
  if (!stored.has(id)) stored.set(id, createOrder(id));
  return stored.get(id);
}

/** The harness runs in the same process, and reads the order back to see that it arrived whole. */
export function saveOrder(order) {
  globalThis.savedOrder = order;
}
