<h1>Newsletter</h1>
