import { isActionFailure, isHttpError, isRedirect, type RequestEvent } from '@sveltejs/kit';
import type { ServedForm } from '../server/index.js';
import { parserWithTransport, stringifyWithTransport } from '../server/serve/transport.js';
import type { Form, Host, LoadedForm } from '../wire/form.js';
import { createEvent, type EventOptions } from './event.js';

export interface LoadFormOptions extends EventOptions {
  /** The form's key, as given to `load`. */
  key?: string | number;
  /** A record that is in hand, as given to `load`. It is for the first load only. */
  initial?: object;
  /** Called when a submit is redirected, by `submit` or by a guard. */
  onRedirect?: (location: string) => void;
  /** Stands between page and server, to delay, drop or replace an answer. `send` runs the server. */
  network?: (send: () => Promise<Response>, url: string) => Promise<Response>;
}

type Served = Pick<ServedForm<unknown>, 'endpoint'> & { actions: object };
type ActionHandler = (event: RequestEvent) => Promise<unknown>;

/**
 * Loads a form for a component test. The component's checks and submits then go to the real `serveForm`, in
 * the same process, and after a save it is loaded again as SvelteKit would.
 *
 * @example
 * render(Profile, { form: await loadForm(served, { locals: { db } }) });
 * await userEvent.type(screen.getByLabelText('Email'), 'nope');
 * await screen.findByText('must be a valid email address');
 */
export async function loadForm<T, Result, Button extends string = string>(
  served: Served & {
    load: (
      event: RequestEvent,
      options: { key?: string | number; initial?: never }
    ) => Promise<Form<T, Result, Button>>;
  },
  options: LoadFormOptions = {}
): Promise<Form<T, Result, Button>> {
  const { key, onRedirect, network = (send) => send() } = options;
  const cookies = new Map(Object.entries(options.cookies ?? {}));
  const parse = await parserWithTransport();

  const host: Host = {
    fetch: (url, init) =>
      network(async () => respond(served, await createEvent(options, cookies, url, init)), url),
    deserialize(text) {
      const result = JSON.parse(text) as { data?: string };
      return { ...result, data: result.data && parse(result.data) };
    },
    async reload(location) {
      if (!location) return load();
      onRedirect?.(location);
      // The redirect may be a guard's, or follow the record's deletion. Then the app would have left the page.
      return load().catch((error) => {
        if (!isRedirect(error) && !isHttpError(error)) throw error;
      });
    }
  };

  async function load(initial?: object): Promise<LoadedForm> {
    const form = await served.load(await createEvent(options, cookies), { key, initial: initial as never });
    // Through the same serialiser as in an app, so that what would not survive the trip fails here too.
    return { ...(parse(await stringifyWithTransport(form)) as LoadedForm), host };
  }

  return (await load(options.initial)) as Form<unknown> as Form<T, Result, Button>;
}

/** Answers as SvelteKit answers a form action. */
async function respond(served: Served, event: RequestEvent): Promise<Response> {
  try {
    const name = [...event.url.searchParams.keys()].find((parameter) => parameter.startsWith('/'))?.slice(1);
    if (!name) return await served.endpoint(event);

    const action =
      Object.hasOwn(served.actions, name) && (served.actions as Record<string, ActionHandler>)[name];
    if (!action) return failed(404, { message: 'Not Found' });
    const result = await action(event);
    return isActionFailure(result)
      ? Response.json({
          type: 'failure',
          status: result.status,
          data: await stringifyWithTransport(result.data)
        })
      : Response.json({ type: 'success', status: 200, data: await stringifyWithTransport(result) });
  } catch (error) {
    if (isRedirect(error))
      return Response.json({ type: 'redirect', status: error.status, location: error.location });
    if (isHttpError(error)) return failed(error.status, error.body);
    console.error(error);
    return failed(500, { message: 'Internal Error' });
  }
}

function failed(status: number, error: object): Response {
  return Response.json({ type: 'error', error }, { status });
}
