<script lang="ts">
  import Note from '../Note.svelte';

  let { data } = $props();
</script>

<Note form={data.form} />
