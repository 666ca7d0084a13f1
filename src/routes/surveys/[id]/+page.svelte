<script lang="ts">
  import { ErrorSummary, Fields, LiveForm, useLiveForm } from 'sveltekit-live-form';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import Tabs from './Tabs.svelte';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
</script>

<Example name="surveys" {live}>
  <Tabs title={data.title} />
  <LiveForm {live}>
    <Fields {live} />
    <div class="actions"><button class="primary">Send answers</button></div>
    <ErrorSummary {live} />
    {#if live.outcome === 'saved' && !live.dirty}<Notice>
        Thank you for your answers.
      </Notice>{/if}
  </LiveForm>
</Example>
