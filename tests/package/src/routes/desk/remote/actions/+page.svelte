<h1>Shelves</h1>
