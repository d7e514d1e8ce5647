# The pages come from scripts/sitegen; docs/manual/architecture.md says how.
site_name: hamcore
site_url: !ENV SITE_URL
nav: []
exclude_docs: "*"
plugins: []
hooks:
  - scripts/sitegen/hook.py
extra:
  # Set by scripts/serve, whose site must never come from the browser's store while the server runs.
  for_author: !ENV [HAMCORE_FOR_AUTHOR, false]
theme:
  name: material
  custom_dir: scripts/sitegen/templates/theme
  font: false
  palette:
    scheme: default
    primary: custom
    accent: custom
