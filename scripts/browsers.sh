# Sourced from the repository's root. Sets CHROME_BIN, installing Chrome if there is none.
if [ -z "${CHROME_BIN:-}" ]; then
  for candidate in chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROME_BIN=$(command -v "$candidate") && break
  done
fi
if [ -z "$CHROME_BIN" ]; then
  echo "Found no Chrome or Chromium, so installing Chrome under frontend/node_modules."
  node scripts/build-frontend.mjs
  CHROME_BIN=$(cd frontend && npx --no -- browsers install chrome@stable \
    --path "$PWD/node_modules/.cache/browsers" --format '{{path}}' | tail -n 1)
fi
export CHROME_BIN
