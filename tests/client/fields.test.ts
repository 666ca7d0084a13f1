import { describe } from 'vitest';
import { describeJourneys } from './fields/journeys.js';
import { schemas } from './fields/schemas.js';
import { openScripted } from './fields/scripted.js';

describe('Fields with JavaScript', () => describeJourneys(schemas, openScripted));
