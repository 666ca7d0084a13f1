<!-- Has a control and an error for each field of any form, and the debug view. -->
<script lang="ts">
  import { FormDebug, LiveForm, useLiveForm } from 'sveltekit-live-form';
  import { joinPath } from '../../../src/lib/wire/path.js';

  let { form } = $props();
  const live = useLiveForm(() => form);

  function partAt(position, siblings) {
    const part = form.outline[position];
    const holds = (tags) => Object.keys(tags).every((name) => `${siblings[name] ?? ''}` === tags[name]);
    return part.or === undefined || part.when?.some(holds) ? part : partAt(part.or, siblings);
  }

  function pathsIn(part, value, path) {
    if (part.readonly || part.type === 'file') return part.readonly ? [] : [path];
    if (!part.fields && part.item === undefined) return [path];
    return Object.keys(value ?? {}).flatMap((step) => {
      const position = part.item ?? part.fields[step] ?? part.rest;
      return pathsIn(partAt(position, value), value[step], joinPath(path, step));
    });
  }
</script>

<LiveForm {live}>
  {#each pathsIn(form.outline[0], live.values, '') as path (path)}
    {const field = $derived(live.field(path))}
    <input {...field} />{field.error}
  {/each}
  {live.formErrors}
  <FormDebug {live} />
</LiveForm>
