"""What the diagrams of the build and the pictures of the worker are both drawn with."""
