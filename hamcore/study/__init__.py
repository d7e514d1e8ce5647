"""Help with studying: which formula fits, exam questions by number, and practice tasks."""
