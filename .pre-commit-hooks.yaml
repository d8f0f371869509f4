- id: figshift
  name: figshift
  description: Fails if a plotly.js figure needs migrating, or would draw differently.
  # The project's own figshift runs: npm cannot build a git dependency that is installed globally, as a node hook is.
  entry: npx --no-install figshift migrate --check
  language: system
  files: '(?i)\.(jsonc?|jsonl|ndjson|plotly|ipynb|x?html?|[rq]?md|markdown|[cm]?[jt]sx?|vue|svelte)$'
  require_serial: true
