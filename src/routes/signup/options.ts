import type { Draft } from 'sveltekit-live-form/server';
import type { Signup } from './form.server.js';

export function planOption({
  id,
  name,
  price_usd,
  max_users
}: Draft<Signup>['plans'][number]) {
  const price = price_usd ? `${price_usd} USD` : 'free';
  const users = max_users === 1 ? '1 user' : `${max_users ?? 'unlimited'} users`;
  return { value: id, label: `${name} (${price}, ${users})` };
}

export function categoryOption<Category extends string>(value: Category) {
  return { value, label: value[0].toUpperCase() + value.slice(1) };
}
