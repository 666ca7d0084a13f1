<!--
  The first time Svelte spreads attributes on a `<form>`, it lists that form's properties, and remembers the
  answer for all forms. A form has a property for each of its controls, so with thousands of them that takes
  a quarter of hydration. Mounted once, off the page, this one gets asked instead.
-->
<script lang="ts">
  const attributes = {};
</script>

<form {...attributes}></form>
