/** A class that only the app's `transport` can carry. */
export class Money {
  cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }

  get text() {
    return `€${(this.cents / 100).toFixed(2)}`;
  }
}
