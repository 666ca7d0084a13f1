<script>
  // Conform has no Svelte client. The floor's controls are named as it expects, so they make its requests.
  import Page from '../floor/Page.svelte';

  let { data } = $props();
</script>

<Page {data} />
