export interface Stroke {
  type: 'down' | 'up';
  /** A character, or a name as `KeyboardEvent.key` has it. */
  key: string;
}

/** What the journeys need of a browser. Clicks and keys are real input, not dispatched events. */
export interface Browser {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  back(): Promise<unknown>;
  /** Works without JavaScript too. */
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  keys(strokes: Stroke[]): Promise<unknown>;
  upload(selector: string, path: string): Promise<unknown>;
  close(): Promise<unknown>;
}

export type Launch = (options: { js: boolean }) => Promise<Browser>;
