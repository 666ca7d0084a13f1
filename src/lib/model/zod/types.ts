import type * as core from 'zod/v4/core';

export type { Schema } from './internals.js';
export type Input<S> = core.input<S>;
export type Output<S> = core.output<S>;
