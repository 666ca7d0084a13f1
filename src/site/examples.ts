/** Each example is a folder of src/routes. Its files are shown beside it, in this order. */
export const examples = {
  signup: {
    title: 'Signup',
    summary: 'Live errors, a suggested subdomain checked against the database, and plans that limit a list.',
    files: ['form.server.ts', '+page.svelte', '+page.server.ts', 'accounts.server.ts']
  },
  budget: {
    title: 'Budget',
    summary: 'Rows that reorder, an embedded definition that reads its parent, and a computed total.',
    files: ['form.server.ts', '+page.svelte', '+page.server.ts']
  },
  profile: {
    title: 'Profile',
    summary: 'An edit form in a component, with a nested object, stored rows and a picture upload.',
    files: ['form.server.ts', 'ProfileForm.svelte', 'Picture.svelte', '+page.server.ts', 'profiles.server.ts']
  },
  order: {
    title: 'Order',
    summary: 'One number whose limit is known only at run time, checked through an endpoint.',
    files: ['form.server.ts', '+page.svelte', 'served.server.ts', '+page.server.ts', 'check/+server.ts']
  },
  contacts: {
    title: 'Contacts',
    summary: 'List, create, edit and delete, with one definition behind two pages.',
    files: [
      'form.server.ts',
      'ContactForm.svelte',
      'new/+page.server.ts',
      '[id]/+page.server.ts',
      '+page.server.ts'
    ]
  },
  checkout: {
    title: 'Checkout',
    summary: 'Three steps, a choice of payment, a draft that survives a reload, and a guard against leaving.',
    files: ['form.server.ts', '+page.svelte', 'Steps.svelte', '+page.server.ts']
  },
  inventory: {
    title: 'Inventory',
    summary: 'A table with its search in the URL, and a dialog of bits-ui controls for each row.',
    files: [
      'form.server.ts',
      '+page.svelte',
      '+page.server.ts',
      'ProductForm.svelte',
      'EditDialog.svelte',
      'served.server.ts'
    ]
  },
  surveys: {
    title: 'Surveys',
    summary: 'A builder that stores a JSON Schema, and a page that answers it with no markup of its own.',
    files: [
      '[id]/+page.server.ts',
      '[id]/+page.svelte',
      'form.server.ts',
      'json-schema.server.ts',
      '+page.server.ts'
    ]
  }
};

export type ExampleName = keyof typeof examples;
