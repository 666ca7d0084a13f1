/**
 * Values that a field is sure to pass as they are, so that its schema need not run. Most of a large form is such
 * values. The range says nothing of any other value, which only the schema can pass or refuse.
 */
export interface SafeRange {
  readonly type: 'string' | 'number' | 'boolean';
  /** Of a number, or of a string's length. Both are included. */
  readonly min: number;
  readonly max: number;
  readonly integer: boolean;
}

export function isInRange(range: SafeRange | undefined, value: unknown): boolean {
  if (!range) return false;
  const { type, min, max, integer } = range;
  if (typeof value === 'string') return type === 'string' && value.length >= min && value.length <= max;
  if (typeof value !== 'number') return type === 'boolean' && typeof value === 'boolean';
  return type === 'number' && value >= min && value <= max && (!integer || Number.isInteger(value));
}
