import { defineForm } from 'sveltekit-live-form/server';
import { schema } from '../../schema.js';
import { createRoute } from '../ours/route.js';

export const { load, actions } = createRoute(defineForm(schema), { conflicts: 'merge' });
