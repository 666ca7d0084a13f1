<script lang="ts">
  import { resolve } from '$app/paths';
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data, children } = $props();
  const live = useLiveForm(() => data.newsletter);
</script>

<nav><a href={resolve('/desk/search')}>Search</a></nav>
<main>{@render children()}</main>
<footer>
  <LiveForm {live}>
    <Field field={live.field('address')} label="Address" />
    <button>Subscribe</button>
    <p>{live.result}</p>
  </LiveForm>
</footer>
