<script>
  import { zodClient } from 'sveltekit-superforms/adapters/zod4';
  import { schema } from '../../schema.js';
  import Page from '../superforms/Page.svelte';

  let { data } = $props();
</script>

<Page {data} options={{ validators: zodClient(schema), validationMethod: 'oninput' }} />
