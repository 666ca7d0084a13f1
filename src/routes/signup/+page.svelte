<script lang="ts">
  import { Field, LiveForm, useLiveForm } from 'sveltekit-live-form';
  import Confirmation from '$site/Confirmation.svelte';
  import Example from '$site/Example.svelte';
  import Problems from '$site/Problems.svelte';
  import { categories } from './categories.js';
  import { categoryOption, planOption } from './options.js';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const { field, fieldArray } = live;
  const coworkers = fieldArray('coworkers');
</script>

<Example name="signup" {live}>
  {#if live.result}
    <Confirmation title="Account created" again="Sign up another company">
      Welcome, {live.result.company_name}. Your subdomain is <b>{live.result.subdomain}</b>.
    </Confirmation>
  {:else}
    <LiveForm {live}>
      <h2>Your company</h2>
      <Field
        field={field('company_name')}
        label="Company name"
        autocomplete="organization"
      />
      <Field
        field={field('subdomain')}
        label="Subdomain"
        hint="Follows the name. Try “demo”, which is in use."
        autocapitalize="none"
      >
        {#snippet control(attributes)}
          <div class="with-spinner">
            <input {...attributes} />
            {#if field('subdomain').validating}
              <span class="spinner" role="img" aria-label="Checking"></span>
            {/if}
          </div>
        {/snippet}
      </Field>
      <Field
        field={field('plan_id')}
        label="Plan"
        type="radio"
        options={live.values.plans.map(planOption)}
      />
      <div class="choices">
        <Field
          field={field('categories')}
          label="Business categories"
          type="checkbox"
          options={categories.map(categoryOption)}
        />
      </div>
      <Field field={field('note')} label="Note (optional)" type="textarea" />

      <h2>You</h2>
      <div class="pair">
        <Field field={field('owner.name')} label="Your name" autocomplete="name" />
        <Field
          field={field('owner.email')}
          label="Your email"
          type="email"
          autocomplete="email"
        />
      </div>
      <Field
        field={field('owner.password')}
        label="Password"
        type="password"
        hint="8 or more characters."
        autocomplete="new-password"
      />

      <h2>Coworkers</h2>
      {#each coworkers.fields as row, i (row.ref)}
        <fieldset class="row" aria-label="Coworker {i + 1}">
          <div class="pair">
            <Field field={row.field('name')} label="Name" autocomplete="off" />
            <Field
              field={row.field('email')}
              label="Email"
              type="email"
              autocomplete="off"
            />
          </div>
          <button {...coworkers.removeButton(i)}>Remove</button>
        </fieldset>
      {/each}
      <button {...coworkers.appendButton()}>Add coworker</button>
      <p class="error" aria-live="polite">{coworkers.error}</p>

      <Field field={field('terms')} label="I accept the terms" />
      <button class="primary" disabled={live.submitting}>Create account</button>
      <Problems {live} />
    </LiveForm>
  {/if}
</Example>
