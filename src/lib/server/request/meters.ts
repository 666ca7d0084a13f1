import { enforce, type Limits } from '../../model/limits.js';

// A meter sees a body chunk by chunk, and refuses it as soon as it is past a limit.

export type Meter = (chunk: Uint8Array) => void;

/** The hidden state and a button are posted beside the form's own fields. */
export const OWN_ENTRIES = 2;

export function textMeter(limits: Limits): Meter {
  let bytes = 0;
  return (chunk) => enforce(limits, 'textBytes', (bytes += chunk.length));
}

export function urlEncodedMeter(limits: Limits): Meter {
  const AMPERSAND = 38;
  const meterText = textMeter(limits);
  let entries = 1;
  return (chunk) => {
    meterText(chunk);
    for (let at = chunk.indexOf(AMPERSAND); at >= 0; at = chunk.indexOf(AMPERSAND, at + 1)) entries++;
    enforce(limits, 'fields', entries - OWN_ENTRIES);
  };
}
