"""One module for each kind of connection. Arrays and numbers only."""
