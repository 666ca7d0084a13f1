<script lang="ts">
  import { enhance } from '$app/forms';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import { services } from './services.js';

  let { data } = $props();
</script>

<Example name="contacts">
  {#if data.flash}<Notice>{data.flash}</Notice>{/if}
  <a class="button primary" href="/contacts/new">New contact</a>

  {#if data.contacts.length === 0}
    <p class="empty">No contacts yet.</p>
  {:else}
    <ul>
      {#each data.contacts as contact (contact.id)}
        {const name = $derived(`${contact.first_name} ${contact.last_name}`)}
        <li>
          <div>
            <b>{name}</b>
            <p>{contact.email} · {contact.phone}</p>
            <p>{services[contact.service]}{contact.company && ` for ${contact.company}`}</p>
          </div>
          <form method="POST" action="?/delete&id={contact.id}" class="buttons" use:enhance>
            <a class="button" href="/contacts/{contact.id}" aria-label="Edit {name}">
              Edit
            </a>
            <button aria-label="Delete {name}">Delete</button>
          </form>
        </li>
      {/each}
    </ul>
  {/if}
</Example>

<style>
  ul {
    margin: 1.25rem 0 -0.875rem;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1rem;
    padding-block: 0.875rem;
    border-top: 1px solid var(--line);
  }
  li > div {
    flex: 1 1 14rem;
    min-width: 0;
  }
  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }
  .empty {
    margin-top: 1.25rem;
    font-size: 1rem;
  }
</style>
