# docs/manual/written-pages.md says how to add a page. The calculators' pages come from website/, through the hook.
site_name: hamcore
site_url: !ENV SITE_URL
exclude_docs: /manual/
# The menu is our own, and has every page without a list here.
nav: []
not_in_nav: "*"
plugins: []
hooks:
  - website/generator/hook.py
markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - pymdownx.arithmatex:
      generic: true
  - pymdownx.betterem
  - pymdownx.blocks.admonition:
      types: [note, abstract, info, tip, success, question, warning, failure, danger, bug, example, quote]
  - pymdownx.blocks.details
  - pymdownx.blocks.tab
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  # Without `alternate_style`, whose mark under the chosen tab needs Material's script.
  - pymdownx.tabbed
  - website.written.extension
extra:
  # Set by scripts/serve, whose site must never come from the browser's store while the server runs.
  for_author: !ENV [HAMCORE_FOR_AUTHOR, false]
  # The level of the .br files, up to 11; 0 writes none.
  brotli: !ENV [HAMCORE_BROTLI, 11]
theme:
  name: material
  custom_dir: website/generator/theme
  font: false
  palette:
    scheme: default
    primary: custom
    accent: custom
