<script lang="ts">
  import { Field, LiveForm, useLiveForm, type Form } from 'sveltekit-live-form';
  import Notice from '$site/Notice.svelte';
  import Problems from '$site/Problems.svelte';

  let { form }: { form: Form<{ subscriber: string }> } = $props();
  const live = useLiveForm(() => form);
</script>

<footer>
  <LiveForm {live}>
    <Field
      field={live.field('subscriber')}
      label="Newsletter"
      hint="Only an example: nothing is ever sent."
      type="email"
      autocomplete="email"
      placeholder="you@example.com"
    >
      {#snippet control(attributes)}
        <div class="with-button">
          <input {...attributes} />
          <button disabled={live.submitting}>Subscribe</button>
        </div>
      {/snippet}
    </Field>
    <Problems {live} />
    {#if live.outcome === 'saved' && !live.changed}<Notice>You are subscribed.</Notice>{/if}
  </LiveForm>
</footer>

<style>
  footer {
    padding: 1.5rem var(--gutter) 0.5rem;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  footer > :global(form) {
    max-width: 30rem;
  }
  footer :global(.notice) {
    margin-block: -1.5rem 1rem;
  }
</style>
