"""The commands of `pr22`: each module has a `HELP` and a `command` that imports what is slow."""
