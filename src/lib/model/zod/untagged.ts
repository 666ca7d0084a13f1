import {
  andThen,
  type Eventually,
  type Parse,
  type ParseContext,
  type Parser,
  type Trial
} from '../definition/parser.js';
import { definitionsIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { filledOptions } from './layers.js';
import { unionIssue } from './own-messages.js';

/** One option, tried on the input. */
interface Attempt {
  option: Schema;
  trial: Trial;
  result: Parse;
}

/**
 * Finds the option of a union that has no tag. As in zod, the first that fits wins. But a blank is an empty list or
 * an unticked box to any option that asks for one, so such an option gives way to one that takes all that it does and
 * more. Where none fits, the issues are those of the option that takes most of what was entered.
 */
export function optionsParser(union: Schema, parserFor: (option: Schema) => Parser): Parser {
  const def = defOf(union);
  const isExclusive = def.inclusive === false;
  const options = filledOptions(def);
  const parsers = options.map(parserFor);

  function tryNext(parse: Parse, context: ParseContext, attempts: Attempt[]): Eventually<Parse> {
    const last = attempts.at(-1);
    const isSettled = last && !isExclusive && passes(last) && !last.trial.hasAssumed;
    if (attempts.length === options.length || (isSettled && attempts.filter(passes).length === 1))
      return decide(parse, attempts);

    const [option, trial] = [options[attempts.length], context.trial('option')];
    return andThen(parsers[attempts.length]({ value: parse.value, issues: [] }, trial), (result) =>
      tryNext(parse, context, [...attempts, { option, trial, result }])
    );
  }

  function decide(parse: Parse, attempts: Attempt[]): Parse {
    const isOutdone = ({ trial }: Attempt): boolean =>
      trial.hasAssumed && attempts.some((other) => isProperSubset(trial.taken, other.trial.taken));
    const fitting = attempts.filter((attempt) => passes(attempt) && !isOutdone(attempt));
    const [closest] = attempts.toSorted(
      (a, b) => b.trial.taken.size - a.trial.taken.size || a.result.issues.length - b.result.issues.length
    );

    const { option, trial, result } = fitting[0] ?? closest;
    // A blank may be no blank to the option that a rule was written for.
    trial.adopt(
      (of, isBlank) => !isBlank || definitionsIn(option).has(of) || !options.some(hasDefinition(of))
    );

    if (fitting.length ? isExclusive && fitting.length > 1 : def.error) {
      const failures = fitting.length ? [] : attempts.map((attempt) => attempt.result.issues);
      parse.issues.push(unionIssue(union, parse.value, failures));
      return parse;
    }
    return { ...result, issues: parse.issues.concat(result.issues) };
  }

  return (parse, context) => tryNext(parse, context, []);
}

function isProperSubset(some: ReadonlySet<object>, all: ReadonlySet<object>): boolean {
  return some.size < all.size && [...some].every((member) => all.has(member));
}

const passes = ({ result }: Attempt): boolean => result.issues.length === 0;

const hasDefinition = (definition: object) => (option: Schema) => definitionsIn(option).has(definition);
