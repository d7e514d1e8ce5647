"""The parts of a worked answer, for exam questions and pasted ones alike."""
