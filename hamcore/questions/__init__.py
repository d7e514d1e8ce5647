"""The calculations of the German exam catalogue, worked out. Only numbers and figures are the catalogue's."""
