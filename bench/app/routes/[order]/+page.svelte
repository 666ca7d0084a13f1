<script>
  import Page from '$contender/Page.svelte';
  import Probe from '../../Probe.svelte';

  let { data, form } = $props();
</script>

<Probe {Page} {data} {form} />
