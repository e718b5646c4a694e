"""The command `sqlite-semigroup`. It has no stable Python interface."""
