"""`python -m sqlite_semigroup` is the command `sqlite-semigroup`."""

from sqlite_semigroup.command.main import main

main()
