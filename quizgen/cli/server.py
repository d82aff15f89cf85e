"""The commands for the site."""

COMMANDS = ()
