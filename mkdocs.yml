# The pages come from website/; docs/manual/architecture.md says how.
site_name: hamcore
site_url: !ENV SITE_URL
nav: []
exclude_docs: "*"
plugins: []
hooks:
  - website/generator/hook.py
extra:
  # Set by scripts/serve, whose site must never come from the browser's store while the server runs.
  for_author: !ENV [HAMCORE_FOR_AUTHOR, false]
theme:
  name: material
  custom_dir: website/generator/theme
  font: false
  palette:
    scheme: default
    primary: custom
    accent: custom
