import type { Form } from 'sveltekit-live-form';
import type { newDatabase } from './database.js';

declare global {
  namespace App {
    interface Locals {
      db: ReturnType<typeof newDatabase>;
      user: { id: string };
    }
    interface PageState {
      note?: Form<{ title: string }>;
    }
  }
}
