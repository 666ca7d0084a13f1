import { Money } from './money.js';

export const transport = {
  Money: {
    encode: (value: unknown) => value instanceof Money && [value.cents],
    decode: ([cents]: number[]) => new Money(cents)
  }
};
