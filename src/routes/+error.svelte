<script lang="ts">
  import { page } from '$app/state';
  import Page from '$site/Page.svelte';
</script>

<Page title="Error {page.status}">
  <h1>{page.error?.message}</h1>
  <p class="lead">
    The server answered with status {page.status}. <a href="/">Go to the home page</a>.
  </p>
</Page>
