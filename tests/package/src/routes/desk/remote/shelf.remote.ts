import { getRequestEvent, query } from '$app/server';
import { z } from 'zod';
import { served } from './served.server.js';

export const shelfForm = query(z.int(), (key) => served.load(getRequestEvent(), { key }));
