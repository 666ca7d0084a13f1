import { form } from '$app/server';
import { saveOrder } from '../../orders.js';
import { schema } from '../../schema.js';

export const editOrder = form(schema, (order) => {
  saveOrder(order);
  return { saved: true };
});
