import { parse, stringify } from 'devalue';
import { serveForm } from 'sveltekit-live-form/server';
import { eventFor, plain, post } from '../requests.js';

/** What is left of a value after its trip through JSON. */
export const asPosted = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item)));

/** A list as a request has it, from `[ref, row]` pairs. */
export const rows = (...pairs) => ({ refs: pairs.map(([ref]) => ref), rows: pairs.map(([, row]) => row) });

/** A record that is served with `conflicts: 'merge'`. Others edit it by changing `stored`. */
export function record(definition, stored, options = {}) {
  const served = serveForm(definition, {
    conflicts: 'merge',
    initial: () => self.stored,
    submit: ({ data, changed }) => void self.saves.push({ data, changed }),
    ...options
  });
  const load = async (event = eventFor()) => parse(stringify(await served.load(event)));
  const send = (action, state, entries = {}) =>
    post(served, `?/${action}`, plain({ $state: JSON.stringify({ v: 2, ...state }), ...entries }));

  const self = {
    served,
    stored: structuredClone(stored),
    saves: [],
    load,
    send,
    get data() {
      return self.saves.at(-1)?.data;
    },
    check: (base, values, more = {}) => send('validate', { base, values, ...more }),

    /** Loads the form as a page with a script does. Its `values` are there to be edited. */
    async open() {
      const base = asPosted((await load()).values);
      const page = {
        base,
        values: structuredClone(base),
        overrule: undefined,
        async submit(more = {}) {
          const { values, overrule } = page;
          const reply = await send('submit', { base, values, overrule, ...more });
          page.overrule = reply.clashTokens;
          return reply;
        }
      };
      return page;
    },

    /** Posts as a browser does by itself, and gives the `posted` of the page that answers. */
    async postNatively(state, controls, action = 'submit') {
      const $state = JSON.stringify({ v: 2, page: {}, ...asPosted(state) });
      const entries = Array.isArray(controls) ? controls : Object.entries(controls);
      const { event } = await post(served, `?/${action}`, plain([...entries, ['$state', $state]]));
      return (await load(event)).posted;
    }
  };
  return self;
}
