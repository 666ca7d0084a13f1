import { parse } from 'devalue';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';

/** An answer that takes longer counts as lost. */
const patience = 30_000;
const planWithoutLimit = 3;
const coworkers = [0, 1, 2, 3];

/**
 * One client of the example site's /signup, with a connection of its own. Each of its methods makes one request, and
 * gives `{ verdict, milliseconds }`. The verdict is `right`, `wrong` or `lost`.
 */
export class Visitor {
  #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  #cookie = `visitor=${randomUUID()}`;
  #takenSubdomain = 'demo';
  #port;
  #number;
  #turn = 0;

  constructor(port, number) {
    this.#port = port;
    this.#number = number;
  }

  /** The answer must flag the one wrong email, and suggest a subdomain that no other request would get. */
  check() {
    const values = this.#nextValues();
    const wrongRow = (this.#number + this.#turn) % coworkers.length;
    values.coworkers.rows[wrongRow].email = 'nobody';
    const state = { values, before: { values: { ...values, company_name: 'Before' } } };
    const errors = { [`coworkers.${wrongRow}.email`]: ['must be a valid email address'] };
    return this.#post('validate', state, (reply) =>
      isDeepStrictEqual([reply.errors, reply.patch], [errors, { subdomain: this.#freeSubdomain() }])
    );
  }

  /** Asks for a subdomain that is in the database: its own, once it has signed up. */
  submitTaken() {
    const values = { ...this.#nextValues(), subdomain: this.#takenSubdomain };
    return this.#post('submit', { values, id: randomUUID() }, ({ saved, errors, answers, rejected }) => {
      const said = { ...errors, ...answers?.subdomain, ...rejected };
      return !saved && isDeepStrictEqual(said, { subdomain: ['is already taken'] });
    });
  }

  signUp() {
    const values = { ...this.#nextValues(), subdomain: this.#freeSubdomain() };
    const { company_name, subdomain } = values;
    this.#takenSubdomain = subdomain;
    return this.#post('submit', { values, id: randomUUID() }, ({ saved }) =>
      isDeepStrictEqual(saved?.result, { company_name, subdomain })
    );
  }

  leave() {
    this.#agent.destroy();
  }

  #freeSubdomain() {
    return `firm-${this.#number}-${this.#turn}`;
  }

  #nextValues() {
    const person = (name) => ({ name, email: `${name}-${this.#number}@example.com` });
    return {
      company_name: `Firm ${this.#number} ${++this.#turn}`,
      subdomain: 'before',
      plan_id: planWithoutLimit,
      owner: { ...person('owner'), password: 'correct horse battery' },
      coworkers: {
        rows: coworkers.map((row) => person(`coworker${row}`)),
        refs: coworkers.map((row) => -1 - row)
      },
      terms: true
    };
  }

  async #post(action, state, isRight) {
    const started = performance.now();
    const body = await this.#send(action, state).catch(() => undefined);
    const milliseconds = performance.now() - started;
    if (body === undefined) return { verdict: 'lost', milliseconds };
    const reply = readReply(body);
    return { verdict: reply && isRight(reply) ? 'right' : 'wrong', milliseconds, body };
  }

  async #send(action, state) {
    const origin = `http://127.0.0.1:${this.#port}`;
    const outgoing = request(`${origin}/signup?/${action}`, {
      method: 'POST',
      agent: this.#agent,
      timeout: patience,
      headers: {
        origin,
        cookie: this.#cookie,
        accept: 'application/json',
        'content-type': 'application/x-www-form-urlencoded',
        'x-sveltekit-action': 'true'
      }
    });
    outgoing.on('timeout', () => outgoing.destroy());
    outgoing.end(String(new URLSearchParams({ $state: JSON.stringify({ v: 2, ...state }) })));
    const [response] = await once(outgoing, 'response');
    return text(response);
  }
}

function readReply(body) {
  try {
    return parse(JSON.parse(body).data);
  } catch {
    return undefined;
  }
}
