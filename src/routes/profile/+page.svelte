<script lang="ts">
  import ProfileForm from './ProfileForm.svelte';

  let { data } = $props();
</script>

<ProfileForm form={data.form} />
