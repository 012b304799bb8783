#!/usr/bin/env bash
# An installation and the packages, made from this build. tests/long/from_clone.sh makes them from
# nothing, and removes the source before it tries them.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/installed.bash
source "$ROOT/tests/commands/installed.bash"

PATH=${PATH#"$ROOT/build/bin:"}
unset DEBEMAIL
PREFIX=/opt/zinc DESTDIR=$PWD/staged "$ROOT/packaging/install" >/dev/null
"$ROOT/packaging/package" package >/dev/null
try_installations staged/opt/zinc package
