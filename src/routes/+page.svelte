<h1>sveltekit-live-form</h1>
