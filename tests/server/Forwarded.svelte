<script>
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';
  import Forwarding from './Forwarding.svelte';

  let { form } = $props();
  const live = useLiveForm(() => form);
  const name = live.field('name');
  name.set('Set early');
</script>

<LiveForm {live}><input {...name} /><Forwarding {...name} /></LiveForm>
