"""Tables that follow a formula's form."""
