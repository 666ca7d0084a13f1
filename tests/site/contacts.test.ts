import { expect, test } from 'vitest';
import { contact } from '../../src/routes/contacts/form.server.js';

const phoneErrors = async (phone) => (await contact.new({ phone }).validate()).messages.phone;

test.each([
  '+44 20 7946 0000',
  '(202) 555-0100',
  '202.555.0100',
  '030/1234567',
  '０３－１２３４－５６７８',
  '\u202a+1 202‑555‑0100\u202c'
])('%j is a phone number', async (phone) => {
  expect(await phoneErrors(phone)).toBeUndefined();
});

test.each(['555', 'call me', '1234567890123456', '12+3456789'])('%j is not a phone number', async (phone) => {
  expect(await phoneErrors(phone)).toEqual(['must be a phone number of 7 to 15 digits']);
});
