"""The trial behind scripts/other-browsers. Each driver offers the same few methods of Selenium's."""
