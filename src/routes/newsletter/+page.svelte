<script lang="ts">
  import Page from '$site/Page.svelte';
</script>

<Page title="Newsletter">
  <h1>Newsletter</h1>
  <p class="lead">
    The form below is in the footer of every page, and this route has its actions. With
    JavaScript it is sent from wherever you are. Without, it brings you here.
  </p>
  <a href="/">Go to the home page</a>
</Page>
