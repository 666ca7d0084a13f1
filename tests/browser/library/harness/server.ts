import { parse, stringify } from 'devalue';

/** The fixture app's records, of which each test has its own. */
export class Server {
  static async start(context, baseURL) {
    await context.addCookies([{ name: 'store', value: crypto.randomUUID(), url: baseURL }]);
    return new Server(context.request);
  }

  constructor(request) {
    this.request = request;
  }

  async change(record, values) {
    await this.request.patch('/store', {
      data: stringify({ record, values }),
      headers: { 'content-type': 'application/json' },
      failOnStatusCode: true,
      maxRetries: 2
    });
  }

  async store() {
    return parse(await (await this.request.get('/store', { maxRetries: 2 })).text());
  }

  /** What `submit` has been given so far. */
  async saves() {
    return (await this.store()).saves;
  }

  async lastSaved() {
    return (await this.saves()).at(-1)?.data;
  }
}
