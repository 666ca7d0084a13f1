import type { Form } from 'sveltekit-live-form';

declare global {
  namespace App {
    interface PageState {
      note?: Form<{ title: string }>;
    }
  }
}
