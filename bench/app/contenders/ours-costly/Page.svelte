<script>
  import Page from '../ours/Page.svelte';

  let { data } = $props();
</script>

<Page {data} />
