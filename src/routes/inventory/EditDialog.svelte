<!-- @component A link to a product's page, which opens a dialog instead once JavaScript runs. -->
<script lang="ts">
  import { Dialog } from 'bits-ui';
  import type { Form } from 'sveltekit-live-form';
  import type { Product } from './form.server.js';
  import ProductForm from './ProductForm.svelte';

  interface Props {
    form: Form<Product, { name: string }>;
    name: string;
    href: string;
    onsaved: (name: string) => void;
  }

  let { form, name, href, onsaved }: Props = $props();
  let open = $state(false);

  function onclick(event: MouseEvent & { currentTarget: HTMLElement }) {
    // These ask for the page, in another tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // The dialog gives the focus back to what had it, and Safari gives a clicked link none.
    event.currentTarget.focus();
    open = true;
  }

  function close(saved: { name: string }) {
    open = false;
    onsaved(saved.name);
  }
</script>

<a class="button" {href} aria-label="Edit {name}" {onclick}>Edit</a>

<Dialog.Root bind:open>
  <Dialog.Portal>
    <Dialog.Overlay />
    <!-- A stray click beside the dialog must not throw away what was typed. -->
    <Dialog.Content class="card" interactOutsideBehavior="ignore">
      <Dialog.Title level={2}>Edit {name}</Dialog.Title>
      <ProductForm {form} onSaved={close}>
        <Dialog.Close type="button">Cancel</Dialog.Close>
      </ProductForm>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
