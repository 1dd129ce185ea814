#!/usr/bin/env bash
# Lints and type-checks the page's scripts. It needs Node.js with npm, and installs nothing here.
set -euo pipefail
cd "$(dirname "$0")/../web"

# The scripts share their globals, so the type checker is the one that can find unknown names.
npx --yes oxlint@1.14.0 --deny-warnings --allow no-unused-vars page compile.mjs

check() {
    npx --yes --package typescript@5.9.3 tsc --allowJs --checkJs --noEmit --target es2022 \
        --module es2022 "$@"
}
check --lib es2022,dom,dom.iterable types/page.d.ts $(ls page/*.js | grep -v worker)
check --lib es2022,webworker page/worker.js
check --lib es2022,webworker page/service_worker.js
