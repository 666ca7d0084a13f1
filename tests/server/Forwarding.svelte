<script>
  let { ...rest } = $props();
</script>

<input {...rest} />
