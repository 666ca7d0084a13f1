<script>
  // Stands for an app that already holds Svelte's code for spreading attributes.
  import Page from '../floor/Page.svelte';

  let { data, form } = $props();
</script>

<Page {data} {form} />
<input {...data.attributes} />
