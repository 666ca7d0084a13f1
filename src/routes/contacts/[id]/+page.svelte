<script lang="ts">
  import ContactForm from '../ContactForm.svelte';

  let { data } = $props();
</script>

<ContactForm form={data.form} title="Edit contact" />
