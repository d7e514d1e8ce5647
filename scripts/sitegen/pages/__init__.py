"""Every module here has a function `pages(lang)` that gives some of the site's pages."""
