<script lang="ts">
  import { invalidateAll } from '$app/navigation';
  import { page } from '$app/state';
  import { queryOf } from '../query.js';
  import { locales } from './locales.js';

  const choices = [{ tag: '', name: 'Not set' }, ...locales];

  /** Switches without leaving the page, so that what was typed stays. */
  async function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const body = new FormData(event.currentTarget, event.submitter);
    await fetch('/language', { method: 'POST', body, redirect: 'manual' });
    await invalidateAll();
  }
</script>

<form method="POST" action="/language" aria-labelledby="language-title" {onsubmit}>
  <p id="language-title"><strong>Language</strong> of messages, numbers and dates</p>
  <input type="hidden" name="back" value={page.url.pathname + queryOf(page.url)} />
  {#each choices as { tag, name } (tag)}
    <button name="locale" value={tag} lang={tag || undefined} aria-pressed={tag === (page.data.locale ?? '')}>
      {name}
    </button>
  {/each}
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }
  p {
    flex-basis: 100%;
    margin: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }
  strong {
    color: var(--text);
  }
  button {
    min-height: 2rem;
    padding: 0 0.625rem;
    border-color: var(--line);
    border-radius: 1rem;
    font-size: 0.8125rem;
    font-weight: 400;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
