"""What each tool's page draws. Each module has `extend(response, attempt)`, which adds or replaces regions."""
