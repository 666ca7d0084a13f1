<script>
  let { field } = $props();
</script>

<input {...field} aria-label={field.name} />
<span data-error={field.name}>{field.error}</span>
