# The pages come from scripts/sitegen; docs/manual/architecture.md says how.
site_name: hamcore
site_url: !ENV [SITE_URL, "http://localhost:8000/"]
nav: []
exclude_docs: "*"
plugins: []
hooks:
  - scripts/sitegen/hook.py
theme:
  name: material
  custom_dir: scripts/sitegen/templates/theme
  font: false
  palette:
    scheme: default
    primary: custom
    accent: custom
