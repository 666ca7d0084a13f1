import * as core from 'zod/v4/core';
import type { Issue, Parse } from '../definition/parser.js';
import type { Complaints, PathOf } from '../definition/shape.js';
import { nonEmptyCheck } from './blank.js';
import { checkDefOf, copy, defOf, type ErrorMap, type Schema } from './internals.js';
import { centreOf } from './layers.js';

/** On the `def` of a schema that stands for the tag of a union: that union, and the tag's name. */
export const TAG_OF = Symbol('tag of a union');

/** The message that the app gives for an issue, as opposed to zod's text for developers. */
export function schemaMessage(issue: Issue, pathOf: PathOf): string | undefined {
  if (issue.message) return issue.message as string;
  const [own, ofSchema, custom] = [errorMapOf(issue.inst), errorMapOf(issue.schema), customError()];
  if (!own && !ofSchema && !custom) return undefined;
  return ask([own, ofSchema === own ? undefined : ofSchema, custom], issue, pathOf);
}

/**
 * What zod would say of an input that never reaches it, being blank or uncastable. `narrowing` is the check whose
 * work the cast does, such as `.int()` or `.date()`.
 */
export function complaintsOf(centre: Schema, narrowing?: core.$ZodCheck): Complaints {
  const def = defOf(centre);
  const nonEmpty = nonEmptyCheck(centre);
  const strict = def.coerce ? copy(centre, { coerce: false }) : centre;
  const isNumber = def.type === 'number';
  const hasWords = [def, ...[narrowing, nonEmpty].map((check) => check && checkDefOf(check))].some(
    (source) => source?.error
  );

  function issueFor(text: string | undefined): Issue {
    const isNarrowed = narrowing && text !== undefined && (!isNumber || Number.isFinite(Number(text)));
    return (isNarrowed && checkIssue(narrowing, isNumber ? Number(text) : text)) || typeIssue(strict, text);
  }

  /** A check's message also serves for text that does not get as far as the check. */
  function checkMessage(text: string | undefined, pathOf: PathOf): string | undefined {
    const check = text === undefined ? nonEmpty : narrowing;
    const issue = check && checkIssue(check, text === undefined ? '' : isNumber ? 0.5 : text);
    return issue && ask([checkDefOf(check).error], { ...issue, input: text ?? '' }, pathOf);
  }

  return {
    issueFor,
    ownMessage(text, pathOf) {
      if (!hasWords && !customError()) return undefined;
      const issue = issueFor(text);
      const fromCheck = (): string | undefined => checkMessage(text, pathOf);
      const fromType = (): string | undefined => ask([def.error], issue, pathOf);
      const own = text === undefined ? (fromType() ?? fromCheck()) : (fromCheck() ?? fromType());
      return own ?? ask([customError()], issue, pathOf);
    }
  };
}

/** The issue for options that all failed, each with the given issues. */
export function unionIssue(union: Schema, input: unknown, failures: Issue[][]): Issue {
  const finalize = (issue: Issue): unknown =>
    core.util.finalizeIssue(issue as never, undefined, core.config());
  return {
    code: 'invalid_union',
    errors: failures.map((issues) => issues.map(finalize)),
    input,
    inst: union
  };
}

function typeIssue(centre: Schema, input: unknown): Issue {
  const def = defOf(centre);
  const tagged = def[TAG_OF] as { union: Schema; tag: string } | undefined;
  if (tagged) {
    const issue = unionIssue(tagged.union, { [tagged.tag]: input }, []);
    const options = [...centre._zod.values!];
    return { ...issue, note: 'No matching discriminator', discriminator: tagged.tag, options };
  }
  if (def.type === 'union') {
    const failures = def.options.map((option) => [typeIssue(centreOf(option), input)]);
    return unionIssue(centre, input, failures);
  }
  if (def.type === 'intersection') return typeIssue(centreOf(def.left), input);

  const expected = (centre._zod.bag.Class as { name: string } | undefined)?.name;
  if (def.type === 'custom' && !expected) return { code: 'custom', input, inst: centre };
  const parse: Parse = { value: input, issues: [] };
  if (def.type !== 'promise') void centre._zod.parse(parse as never, { async: true });
  return parse.issues[0] ?? { code: 'invalid_type', expected: expected ?? def.type, input, inst: centre };
}

function checkIssue(check: core.$ZodCheck, value: unknown): Issue | undefined {
  const parse: Parse = { value, issues: [] };
  void check._zod.check(parse as never);
  return parse.issues[0];
}

const customError = (): ErrorMap | undefined => core.globalConfig.customError as ErrorMap | undefined;

const errorMapOf = (source: unknown): ErrorMap | undefined =>
  source ? defOf(source as Schema).error : undefined;

function ask(errorMaps: (ErrorMap | undefined)[], issue: Issue, pathOf: PathOf): string | undefined {
  for (const errorMap of errorMaps) {
    // V8 is slow to add a property to the copy that a spread makes.
    const said = errorMap?.(Object.assign({}, issue, { path: pathOf() }));
    const message = typeof said === 'string' ? said : said?.message;
    if (message) return message;
  }
  return undefined;
}
