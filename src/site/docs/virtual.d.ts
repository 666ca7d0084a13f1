declare module 'virtual:docs' {
  const collected: import('./collect.js').Collected;
  export default collected;
}
