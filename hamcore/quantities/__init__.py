"""Reading quantities as people type them, and showing them as people write them."""
