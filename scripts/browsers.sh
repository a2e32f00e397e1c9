# Sourced from the repository's root. Makes sure that the tests find a Chrome or Chromium.
mac_chrome="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
if [ -n "${CHROME_BIN:-}" ] || command -v chromium chromium-browser google-chrome >/dev/null; then
  :
elif [ -x "$mac_chrome" ]; then
  export CHROME_BIN=$mac_chrome
else
  echo "Found no Chrome or Chromium, so installing Chrome under frontend/node_modules."
  node scripts/build-frontend.mjs
  CHROME_BIN=$(cd frontend && npx --no -- browsers install chrome@stable \
    --path "$PWD/node_modules/.cache/browsers" --format '{{path}}' | tail -n 1)
  export CHROME_BIN
fi
