import type { builtIn } from '../../../model/messages.js';
import type { PluralRule } from '../plural-forms.js';

type BuiltIn = typeof builtIn;

/** Every built-in message in one language. A message with a plural lists its forms in the rule's order. */
export interface Language {
  readonly pluralRule: PluralRule;
  readonly messages: {
    readonly [Name in keyof BuiltIn]: BuiltIn[Name] extends { plural: string } ? string[] : string;
  };
}
