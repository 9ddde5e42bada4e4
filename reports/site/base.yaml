# The site's settings, shared by mkdocs.yml and `pr22 docs`.
site_name: coes-pr22
# Links name index.html, so that the site also works from a folder on disk.
use_directory_urls: false
theme:
  name: material
  font: false
  icon:
    logo: material/sine-wave
  palette:
    primary: blue grey
    accent: indigo
  features: [navigation.tabs, navigation.sections, navigation.top]
plugins:
  - search:
      lang: [es, en]
      separator: '[\s\-,:;()«»]+'
  - offline
markdown_extensions: [tables, attr_list, admonition, pymdownx.superfences, {toc: {toc_depth: 2}}]
extra_css: [assets/site.css]
extra_javascript: [assets/clause-index.js, assets/clause-search.js]
extra:
  generator: false
  homepage: index.html
  polyfills: [assets/iframe-worker.js]
not_in_nav: |
  /index.md
  /*/clauses/*/index.md
