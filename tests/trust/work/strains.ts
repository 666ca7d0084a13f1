// Requests that grow in one direction. Each is made at a small and a large size, around a generated `item`, which
// has its `source`, a `stored` value and the `tree` that a page would post for that.

/** Work may grow with the square of a depth, which has a low limit. */
const DEPTH_SLACK = 6;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, make) => Object.fromEntries(times(count, (index) => [`k${index}`, make(index)]));
const scripted = (values, more = {}) => ({ state: { v: 2, values, ...more }, entries: [] });
const listOf = ({ source }) => `defineForm(z.object({ rows: z.array(${source}) }))`;

const recursive = ({ source }) => `(() => {
  const f = z.lazy(once(() => z.discriminatedUnion('op', [
    z.object({ op: z.literal('not'), args: z.tuple([f]) }),
    z.object({ op: z.literal('all'), args: z.array(f) }),
    z.object({ op: z.literal('is'), item: ${source} })
  ])));
  return defineForm(z.object({ f }));
})()`;
const deepEntry = (depth) => ({
  entries: ['op', 'nothing'].map((name) => [`f${'.args.0'.repeat(depth)}.${name}`, 'is'])
});

export const STRAINS = {
  'many rows, moved': {
    sizes: [10, 100],
    make: (item, size) => ({
      source: listOf(item),
      stored: { rows: times(size, () => item.stored) },
      post: scripted({
        rows: { rows: times(size, () => item.tree), refs: times(size, (at) => size - at - 1) }
      })
    })
  },

  'many empty rows': {
    sizes: [10, 100],
    make: (item, size) => ({
      source: listOf(item),
      post: scripted({ rows: { rows: times(size, () => ({})), refs: times(size, (at) => -at - 1) } })
    })
  },

  'one large stored value, named many times': {
    sizes: [100, 1000],
    make(item, size) {
      const paths = times(size, () => 'notes');
      const notes = times(size, () => 'note');
      return {
        source: `defineForm(z.object({ notes: z.json(), item: ${item.source} }))`,
        stored: { notes, item: item.stored },
        post: scripted({}, { ask: paths, dirty: paths, edited: paths })
      };
    }
  },

  'a hook that patches many keys': {
    sizes: [30, 300],
    make: (item, size) => ({
      source: `defineForm(z.object({ go: z.boolean(), item: ${item.source}, texts: z.record(z.string(), z.string()) }), {
        afterUpdate: (_, after) => Object.fromEntries(Object.keys(after.values.texts).map((key) => ['texts.new' + key, 'b']))
      })`,
      stored: { go: false, item: item.stored, texts: keyed(size, () => 'a') },
      post: scripted({ go: true }, { before: {} })
    })
  },

  'a deep name in a post': {
    sizes: [4, 13],
    slack: DEPTH_SLACK,
    make: (item, size) => ({ source: recursive(item), post: deepEntry(size) })
  },

  'a deep name in a URL': {
    sizes: [4, 18],
    slack: DEPTH_SLACK,
    sender: 'link',
    make: (item, size) => ({ source: recursive(item), post: deepEntry(size) })
  },

  'a long key over many empty rows': {
    sizes: [1, 200],
    runs: 1,
    costs: ['bytes'],
    make: (_, size) => ({
      source: 'defineForm(z.record(z.string(), z.array(z.object({ name: z.string() }))))',
      post: scripted({ ['<'.repeat(size)]: { rows: times(10_000, () => ({})) } })
    })
  }
};
