<script lang="ts">
  import { examples } from '$site/examples.js';
  import Page from '$site/Page.svelte';
  import Code from '$site/source/Code.svelte';

  let { data } = $props();
</script>

<Page title="Live forms for SvelteKit">
  <div class="intro">
    <h1>Forms that live on the server and answer as you type</h1>
    <p class="lead">
      Define a SvelteKit form once, with zod. The server checks each edit after a pause, so
      a rule can ask your database and never reaches the browser. With JavaScript off, the
      same page still works, down to adding and moving rows.
    </p>
    <div class="actions">
      <a class="button primary" href="/signup">Try the first example</a>
      <a class="button" href="/docs">Read the manual</a>
    </div>
  </div>

  <h2>Examples</h2>
  <ul>
    {#each Object.entries(examples) as [name, example] (name)}
      <li class="card">
        <h3><a href="/{name}">{example.title}</a></h3>
        <p>{example.summary}</p>
      </li>
    {/each}
  </ul>

  <h2>A whole form</h2>
  <div class="files">
    {#each data.files as file (file.name)}
      <figure class="card">
        <figcaption>{file.name}</figcaption>
        <Code {file} />
      </figure>
    {/each}
  </div>
</Page>

<style>
  .intro {
    max-width: 44rem;
    padding-top: clamp(0.5rem, 3vw, 2.5rem);
  }
  h1 {
    margin-bottom: 1rem;
    font-size: clamp(1.875rem, 5vw, 3rem);
    text-wrap: balance;
  }
  .lead {
    font-size: 1.125rem;
  }
  h2 {
    margin-top: 3rem;
    font-size: 1.25rem;
  }
  ul,
  .files {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--column)), 1fr));
    gap: 1rem;
  }
  ul {
    --column: 20rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    padding: 1.25rem;
  }
  li:hover {
    border-color: var(--accent);
  }
  h3 {
    margin: 0 0 0.25rem;
    font-size: 1.0625rem;
  }
  h3 a {
    text-decoration: none;
  }
  h3 a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  li p {
    margin: 0;
    color: var(--muted);
  }
  .files {
    --column: 32rem;
  }
  figure {
    display: flex;
    flex-direction: column;
    margin: 0;
    padding: 0;
  }
  figcaption {
    padding: 0.625rem 1rem;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
