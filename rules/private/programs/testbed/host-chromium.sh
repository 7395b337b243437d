#!/bin/sh
# Starts the Chromium or Chrome that is installed on the machine that runs the test.
if [ -n "$CHROME_BIN" ]; then exec "$CHROME_BIN" "$@"; fi
for browser in chromium chromium-browser google-chrome google-chrome-stable \
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'; do
  if command -v "$browser" >/dev/null; then exec "$browser" "$@"; fi
done
echo "Chromium is not on the test's PATH ($PATH). Install it, or pass --test_env=CHROME_BIN=FILE." >&2
exit 127
