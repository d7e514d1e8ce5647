"""What makes the site an app that works without a network; docs/manual/offline.md says how."""
