const threeDigits = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** How a row writes its values. */
export const units = {
  time: (ms) => (ms < 1 ? `${threeDigits(ms * 1000)} µs` : `${threeDigits(ms)} ms`),
  count: (value) => value.toLocaleString('en-US'),
  growth: (value) => `${value.toFixed(1)}x`,
  bytes(bytes) {
    if (Math.abs(bytes) < 1024) return `${Math.round(bytes)} B`;
    return `${threeDigits(bytes / 1024)} KB`;
  }
};

/** Targets. Each tests the row's values, and gives undefined when the run left out its `rival`. */
export const atMost = (limit, text) => ({ text, test: ({ ours }) => ours <= limit });

export const within = (factor, id, text = `${factor}x the floor`) => ({
  text,
  rival: id,
  test: (values) => (id in values ? values.ours <= factor * values[id] : undefined)
});

export const aheadOf = (id, text) => ({
  text,
  rival: id,
  test: (values) => (id in values ? values.ours < values[id] : undefined)
});

export const aheadOfRemote = aheadOf('remote', 'ahead of the remote form');

/** The rows that the manual shows, without their targets. */
export const forManual = (rows) =>
  rows.filter((row) => row.inManual).map((row) => ({ ...row, must: undefined, aim: undefined }));

function verdict(target, values) {
  if (!target) return '';
  const met = target.test(values);
  if (met === undefined) return `${target.text}: not run`;
  const ratio = target.rival ? ` at ${threeDigits(values.ours / values[target.rival])}x` : '';
  return `${target.text}: ${met ? 'met' : '**missed**'}${ratio}`;
}

function cell({ values, unit, ratios }, id) {
  if (!(id in values)) return '';
  const ratio = ratios && id !== 'floor' ? ` (${threeDigits(values[id] / values.floor)}x)` : '';
  return unit(values[id]) + ratio;
}

/** A Markdown table, padded as Prettier would pad it. */
export function markdownTable([head, ...body]) {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...body].map((line) => line[at].length)));
  const write = (line) => `| ${line.map((text, at) => text.padEnd(widths[at])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(write).join('\n');
}

/** A row is `{ label, values, unit, ratios?, must?, aim?, inManual? }`, with `values` by contender. Less is better. */
export function resultsTable(rows, contenders) {
  const shown = contenders.filter(({ id }) => rows.some((row) => id in row.values));
  const targets = Object.entries({ must: 'Must reach', aim: 'Aim' }).filter(([key]) =>
    rows.some((row) => row[key])
  );
  return markdownTable([
    ['', ...shown.map(({ title }) => title), ...targets.map(([, title]) => title)],
    ...rows.map((row) => [
      row.label,
      ...shown.map(({ id }) => cell(row, id)),
      ...targets.map(([key]) => verdict(row[key], row.values))
    ])
  ]);
}

/** A list item for each row in which a target is missed or a peer does better. */
export function losses(rows, peers) {
  return rows.flatMap(({ label, values, unit, must, aim }) => {
    const reasons = [
      ...(must?.test(values) === false ? [`misses what it must reach (${must.text})`] : []),
      ...(aim?.test(values) === false ? [`misses the aim (${aim.text})`] : []),
      ...peers
        .filter(({ id }) => values[id] < values.ours)
        .map(({ id, title }) => `behind ${title} (${unit(values[id])})`)
    ];
    return reasons.length ? [`- ${label}, ${unit(values.ours)}: ${reasons.join('; ')}.`] : [];
  });
}
