<script lang="ts">
  import Code from '$site/source/Code.svelte';

  let { data } = $props();
</script>

<svelte:head><title>{data.title}: source</title></svelte:head>

<!-- Radios make tabs that need no JavaScript and add nothing to the history. -->
<main>
  <h1 class="unseen">{data.title}: source</h1>
  {#each data.files as file, i (file.name)}
    <label>
      <input class="unseen" type="radio" name="file" checked={i === 0} />{file.name}
    </label>
    <div><Code {file} /></div>
  {/each}
</main>

<style>
  main {
    display: grid;
    grid-template-columns: repeat(6, auto) 1fr;
    grid-template-rows: auto minmax(0, 1fr);
    height: 100vh;
    background: var(--surface);
  }
  label {
    grid-row: 1;
    margin: 0;
    padding: 0.625rem 0.625rem;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 400;
    white-space: nowrap;
    cursor: pointer;
  }
  label:has(:checked) {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  div {
    display: none;
    grid-area: 2 / 1 / 3 / -1;
    border-top: 1px solid var(--line);
    contain: inline-size;
  }
  label:has(:checked) + div {
    display: block;
  }
  @media (max-width: 42rem) {
    main {
      grid-template-columns: 1fr 1fr;
      grid-template-rows: repeat(3, auto) minmax(0, 1fr);
    }
    label {
      grid-row: auto;
      padding-block: 0.375rem;
    }
    div {
      grid-row: 4 / 5;
    }
  }
</style>
