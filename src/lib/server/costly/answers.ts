import type { Checked, CostlyAnswer } from '../../model/check/check.js';
import type { Problem } from '../../model/check/findings.js';
import type { Errors } from '../../wire/reply.js';
import type { Update } from '../update/update.js';

/** What costly rules said, by the path of the rule. A silent one is left out. */
export function answersOf(
  costly: CostlyAnswer[],
  update: Update,
  words: (problems: Problem[]) => Errors
): Record<string, Errors> {
  const byRule = new Map<string, Problem[]>();
  for (const { place, problems } of costly) {
    if (!problems.length) continue;
    const path = update.pathOf(place);
    if (!byRule.has(path)) byRule.set(path, []);
    for (const problem of problems) byRule.get(path)!.push(problem);
  }
  return Object.fromEntries([...byRule].map(([path, problems]) => [path, words(problems)]));
}

/** The problems that no costly rule has found. */
export function withoutAnswers({ problems, costly }: Pick<Checked, 'problems' | 'costly'>): Problem[] {
  const answered = new Set(costly.flatMap((answer) => answer.problems));
  return answered.size ? problems.filter((problem) => !answered.has(problem)) : problems;
}
