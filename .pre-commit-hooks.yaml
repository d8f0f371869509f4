- id: figshift
  name: figshift
  description: Fails if a plotly.js figure needs migrating, or would draw differently.
  entry: figshift migrate --check
  language: node
  files: '(?i)\.(jsonc?|jsonl|ndjson|plotly|ipynb|x?html?|[rq]?md|markdown|[cm]?[jt]sx?|vue|svelte)$'
  require_serial: true
