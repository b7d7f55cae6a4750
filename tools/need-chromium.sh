#!/bin/sh
# Makes sure that the browser tests have a browser: finds one, installs one with apt, or says how to.
set -eu

if [ -n "${CHROMIUM:-}" ]; then
	command -v "$CHROMIUM" >/dev/null && exit 0
	echo "CHROMIUM is set to $CHROMIUM, which is not a program." >&2
	exit 1
fi

# The same names as in tools/internal/browser.
for name in chromium chromium-browser google-chrome google-chrome-stable; do
	command -v "$name" >/dev/null && exit 0
done

install='apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-dejavu-core'
if command -v apt-get >/dev/null; then
	if [ "$(id -u)" = 0 ]; then
		echo "Installing Chromium with apt."
		sh -c "$install" && exit 0
	elif sudo -n true 2>/dev/null; then
		echo "Installing Chromium with sudo and apt."
		sudo -n sh -c "$install" && exit 0
	fi
fi

cat >&2 <<'TEXT'
The browser tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium),
or name the one that you have:

    make test CHROMIUM="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
TEXT
exit 1
