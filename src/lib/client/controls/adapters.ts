import type { Adapter, Control } from './adapter.js';
import { choice } from './choice.js';
import { file } from './file.js';
import { text } from './text.js';

/** Whether an element holds a value, and is no button. */
export function isControl(element: unknown): element is Control {
  const { localName, type } = element as Control;
  return /^(input|select|textarea)$/.test(localName) && !/submit|button|reset|image/.test(type);
}

export function adapterOf({ type }: Control): Adapter {
  return type === 'file' ? file : /checkbox|radio|select/.test(type) ? choice : text;
}
