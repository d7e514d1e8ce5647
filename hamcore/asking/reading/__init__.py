"""From text to the values that it states and the quantity that it asks for."""
