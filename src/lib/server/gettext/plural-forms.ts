/** Gives the index of the plural form that goes with a count. */
export type PluralRule = (count: number) => number;

type Operation = (left: number, right: number) => number | boolean;

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: Partial<Record<string, Operation>>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b }
];

/** Turns the C expression of a `Plural-Forms` header into a function, without running it as code. */
export function compilePluralRule(expression: string): PluralRule {
  const tokens = expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  let position = 0;

  function fail(): never {
    const fault = position < tokens.length ? `has an unexpected "${tokens[position]}"` : 'ends too early';
    throw new SyntaxError(`the Plural-Forms expression "${expression}" ${fault}`);
  }

  function take(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function conditional(): PluralRule {
    const condition = binary(0);
    if (!take('?')) return condition;
    const then = conditional();
    const otherwise = take(':') ? conditional() : fail();
    return (n) => (condition(n) ? then(n) : otherwise(n));
  }

  function binary(level: number): PluralRule {
    if (level === LEVELS.length) return operand();
    let rule = binary(level + 1);
    for (;;) {
      const operation = LEVELS[level][tokens[position]];
      if (!operation) return rule;
      position++;
      const left = rule;
      const right = binary(level + 1);
      rule = (n) => Number(operation(left(n), right(n)));
    }
  }

  function operand(): PluralRule {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    if (take('(')) {
      const inner = conditional();
      return take(')') ? inner : fail();
    }
    if (!/^\d/.test(tokens[position] ?? '')) fail();
    const constant = Number(tokens[position++]);
    return () => constant;
  }

  const rule = conditional();
  return position === tokens.length ? rule : fail();
}
