<script lang="ts">
  import {
    Field,
    LiveForm,
    useLiveForm,
    useUploadProgress,
    type Form
  } from 'sveltekit-live-form';
  import Example from '$site/Example.svelte';
  import Notice from '$site/Notice.svelte';
  import Problems from '$site/Problems.svelte';
  import type { Profile } from './form.server.js';
  import Picture from './Picture.svelte';

  let { form }: { form: Form<Profile> } = $props();
  const live = useLiveForm(() => form);
  const { field, fieldArray } = live;
  const skills = fieldArray('skills');
  const picture = $derived(field('picture'));
  const upload = useUploadProgress(live);
</script>

<Example name="profile" {live}>
  <LiveForm {live}>
    <div class="with-picture">
      <Picture
        chosen={picture.error ? null : live.values.picture}
        stored={live.values.picture_url}
      />
      <Field
        field={picture}
        label="Picture"
        type="file"
        hint="PNG, JPEG or WebP, up to 2 MB."
      />
    </div>
    <div class="pair">
      <Field field={field('name')} label="Name" autocomplete="name" />
      <Field field={field('email')} label="Email" type="email" autocomplete="email" />
      <Field field={field('address.street')} label="Street" autocomplete="address-line1" />
      <Field field={field('address.city')} label="City" autocomplete="address-level2" />
    </div>

    <h2>Skills</h2>
    {#each skills.fields as row, i (row.ref)}
      {const name = $derived(field(`skills.${i}.name`))}
      <label for={name.id}>Skill {i + 1}</label>
      <div class="with-button">
        <input {...name} />
        <button {...skills.removeButton(i)} aria-label="Remove skill {i + 1}">
          Remove
        </button>
      </div>
      <p id={name.errorId} class="error" aria-live="polite">{name.error}</p>
    {/each}
    <div class="buttons">
      <button {...skills.appendButton()}>Add skill</button>
      <button {...skills.prependButton()}>Add at top</button>
    </div>
    <p class="error" aria-live="polite">{skills.error}</p>

    <div class="actions">
      <button class="primary" disabled={live.submitting}>Save profile</button>
      {#if upload.current !== null}<progress aria-label="Upload" value={upload.current}
        ></progress>{/if}
    </div>
    <Problems {live} />
    {#if live.result && !live.changed}<Notice>Profile saved.</Notice>{/if}
  </LiveForm>
</Example>
