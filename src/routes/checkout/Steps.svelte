<!-- @component One step at a time once JavaScript runs, and all at once without it. -->
<script lang="ts">
  import { onMount, tick, type Snippet } from 'svelte';

  interface Step {
    title: string;
    fields: Snippet;
    passes: () => Promise<boolean>;
  }

  interface Props {
    steps: Step[];
    current: number;
    /** The submit button, which comes after the last step. */
    children: Snippet;
  }

  let { steps, current = $bindable(), children }: Props = $props();

  let element: HTMLElement;
  let stepping = $state(false);
  const atEnd = $derived(!stepping || current === steps.length - 1);

  onMount(() => (stepping = true));

  async function show(index: number, focus = 'h2') {
    current = index;
    await tick();
    element.querySelector<HTMLElement>(focus)?.focus();
  }

  async function next() {
    const from = current;
    const passed = await steps[from].passes();
    if (current !== from) return;
    await (passed ? show(from + 1) : show(from, '[aria-invalid="true"]'));
  }

  /** Enter would otherwise submit the whole form from its first step. */
  function onkeydown(event: KeyboardEvent) {
    if (atEnd || event.key !== 'Enter' || event.isComposing) return;
    if (!(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    next();
  }
</script>

<div bind:this={element} role="presentation" {onkeydown}>
  {#each steps as { title, fields }, i (title)}
    {#if !stepping || i === current}
      <div class={{ later: !stepping && i > 0 }}>
        <h2 tabindex="-1">{title} <small>Step {i + 1} of {steps.length}</small></h2>
        {@render fields()}
      </div>
    {/if}
  {/each}

  <div class="actions">
    {#if atEnd}
      {@render children()}
    {:else}
      <button type="button" class="primary" onclick={next}>Next</button>
    {/if}
    {#if current > 0}<button type="button" onclick={() => show(current - 1)}>
        Back
      </button>{/if}
  </div>
</div>

<style>
  h2 {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
  }
  small {
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 400;
  }

  /* Later steps do not flash up while the scripts load, yet appear if none come. */
  @media (scripting: enabled) {
    .later {
      animation: held-back 3s;
    }
  }
  @keyframes held-back {
    from,
    to {
      visibility: hidden;
      height: 0;
      overflow: hidden;
    }
  }
</style>
