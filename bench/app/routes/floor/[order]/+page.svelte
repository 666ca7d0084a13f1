<!-- Every app has the floor page too, for the contender's page to be weighed against. -->
<script>
  import Page from '../../../contenders/floor/Page.svelte';
  import Probe from '../../../Probe.svelte';

  let { data, form } = $props();
</script>

<Probe {Page} {data} {form} />
