import { button, control, expect, fill, invalid } from './fixtures.js';

/** For each example: how to get a row or a step on show, and the button that then brings errors. */
export const forms = [
  {
    path: '/signup',
    async prepare(page) {
      await button(page, 'Add coworker').click();
      await fill(page, { 'coworkers.0.email': 'bo', subdomain: 'not valid' });
    },
    submit: 'Create account'
  },
  {
    path: '/budget',
    prepare: (page) => fill(page, { max_budget: '12', 'line_items.0.price': '9000' }),
    submit: 'Save budget'
  },
  {
    path: '/profile',
    prepare: (page) => fill(page, { name: '', email: 'sam', 'address.city': '' }),
    submit: 'Save profile'
  },
  { path: '/order', prepare: (page) => fill(page, { quantity: '999' }), submit: 'Place order' },
  { path: '/contacts/new', prepare: (page) => fill(page, { phone: '555' }), submit: 'Save' },
  {
    path: '/surveys',
    prepare: (page) => fill(page, { 'questions.0.hint': 'A hint' }),
    submit: 'Create survey'
  },
  {
    path: '/checkout',
    async prepare(page) {
      await fill(page, { 'contact.name': 'Ann', 'contact.email': 'ann@example.com' });
      await button(page, 'Next').click();
      await fill(page, { 'delivery.street': '1', 'delivery.postal_code': '1', 'delivery.city': 'Bath' });
      await fill(page, { 'delivery.date': '2099-03-04' });
      await button(page, 'Next').click();
      await control(page, 'payment.card_number').waitFor();
    },
    submit: 'Place order'
  }
];

export async function submitAndFail(page, submit) {
  const answered = page.waitForResponse(/\/submit/);
  await button(page, submit).click();
  await answered;
  await expect(button(page, submit)).toBeEnabled();
  await expect(invalid(page).first()).toBeVisible();
}
