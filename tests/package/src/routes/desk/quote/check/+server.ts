import { served } from '../served.server.js';

export const POST = served.endpoint;
