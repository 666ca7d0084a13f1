/** Counts what cases came to, so that a generator which exercises nothing cannot pass. */
export class Tally {
  counts = { cases: 0 };

  add({ outcome, twinSeen, expected, seen, faults }) {
    const facts = {
      cases: true,
      [outcome]: true,
      'with a twin': twinSeen,
      'held against zod': expected,
      'saved and held against zod': expected && seen.data,
      'at fault': faults.length
    };
    for (const [name, holds] of Object.entries(facts))
      if (holds) this.counts[name] = (this.counts[name] ?? 0) + 1;
  }

  shareOf(name) {
    return (this.counts[name] ?? 0) / this.counts.cases;
  }
}
