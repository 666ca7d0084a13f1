import type { Issue, RuleFilter } from '../definition/parser.js';
import type { Rule } from '../definition/shape.js';
import type { Place } from '../form/place.js';
import { isBlankField } from '../nodes/node.js';
import { findingsIn, type Finding } from './findings.js';

/** A rule, and how its field has fared with one schema. */
export interface DueRule {
  rule: Rule;
  place: Place;
  /** What the schema gave, and whether it passed. Left out for an object or list, whose rule gets the draft. */
  parsed?: { value: unknown; passed: boolean };
  /** Whether the field may have other schemas, each of which notes the rule again. */
  mayRepeat: boolean;
}

/** What a parse has learnt of the fields, beside the issues and the data that zod keeps. */
export class Ledger {
  readonly rules = new Set<DueRule>();
  /** What no `.catch()` may withdraw. A blank never becomes a value. */
  readonly lasting = new Set<Finding>();
  /** What zod need not carry to the top, since nothing on the way would look at it. No trial has any. */
  readonly reported: Finding[] = [];
  /** In the options of a union: the fields that hold a value, and whether a blank was taken for one. */
  readonly taken = new Set<Place>();
  hasAssumed = false;

  /** Takes issues that zod is done with. */
  report(issues: Issue[], owner: Place): void {
    if (issues.length) for (const finding of findingsIn(issues, owner)) this.reported.push(finding);
  }

  add(other: Ledger, keeps?: RuleFilter): void {
    for (const due of other.rules) {
      const { rule, place, parsed } = due;
      if (!keeps || keeps(rule.definition, Boolean(parsed) && isBlankField(place.shape, place.node)))
        this.rules.add(due);
    }
    for (const finding of other.lasting) this.lasting.add(finding);
    for (const place of other.taken) this.taken.add(place);
    this.hasAssumed ||= other.hasAssumed;
  }

  /** Each rule once for each field that has passed all of its schemas, with what the last of them gave. */
  dueRules(): DueRule[] {
    const rules: DueRule[] = [];
    const positions = new Map<Rule, Map<Place, number>>();
    for (const due of this.rules) {
      const { rule, place, mayRepeat } = due;
      const known = mayRepeat ? (positions.get(rule) ?? positions.set(rule, new Map()).get(rule)) : undefined;
      const at = known?.get(place) ?? rules.length;
      known?.set(place, at);
      if (rules[at]?.parsed?.passed !== false) rules[at] = due;
    }
    return rules.filter(({ parsed }) => parsed?.passed ?? true);
  }
}
