import { privacy } from './privacy.js';
import { ruling, saving } from './saving.js';
import { secrecy } from './secrecy.js';
import { reloading, survival } from './survival.js';

/** Each yields a message for every way in which a trial breaks it. */
export const LAWS = { secrecy, privacy, saving, ruling, reloading, survival };
