import { defineForm } from 'sveltekit-live-form/server';
import { schema } from '../../schema.js';
import { createRoute } from './route.js';

export const { load, actions } = createRoute(defineForm(schema));
