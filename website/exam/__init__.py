"""The exam questions."""
