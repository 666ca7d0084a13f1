import { parse, stringify } from 'devalue';

type Coder = (value: unknown) => unknown;
type Transport = Record<string, { encode: Coder; decode: Coder }>;

let appTransport: Promise<Transport> | undefined;

/** Serialises as SvelteKit does what an action returns. */
export async function stringifyWithTransport(value: unknown): Promise<string> {
  return stringify(value, await coders('encode'));
}

/** The way back from `stringifyWithTransport`. */
export async function parserWithTransport(): Promise<(text: string) => unknown> {
  const decoders = await coders('decode');
  return (text) => parse(text, decoders);
}

async function coders(way: 'encode' | 'decode'): Promise<Record<string, Coder>> {
  const transport = await (appTransport ??= findTransport());
  return Object.fromEntries(Object.entries(transport).map(([name, type]) => [name, type[way]]));
}

/**
 * SvelteKit keeps the app's `transport` to itself, in another place in each version. But this package is part of
 * the app's Vite build, and so can import the hooks too.
 */
async function findTransport(): Promise<Transport> {
  try {
    const files = import.meta.glob<{ transport?: Transport }>([
      '/src/hooks.{js,ts}',
      '/src/hooks/index.{js,ts}'
    ]);
    return (await Object.values(files)[0]?.())?.transport ?? {};
  } catch {
    // Outside Vite there is no app. Within it, SvelteKit reports hooks that cannot be imported.
    return {};
  }
}
