<main data-page="/elsewhere">No form here.</main>
