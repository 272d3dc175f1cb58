#!/bin/sh
# Starts Garage on its own Java runtime. A jpackage launcher has one set of JVM options for everything;
# this picks a small, quick JVM for the commands and a roomy one for the window.

self=$0
if [ -L "$self" ]; then
    self=$(command -p readlink -f -- "$self")
fi
case $self in
*/*) lib=${self%/*}/../lib ;;
*) lib=../lib ;;
esac

case $1 in
solve)
    options="-Xms8m -Xmn4m"
    archive=solve
    ;;
*)
    options="-Xms64m -Xmn32m"
    archive=window
    ;;
esac

# The options are split into words on purpose.
# shellcheck disable=SC2086
exec "$lib/runtime/bin/java" @OPTIONS@ $options "-XX:SharedArchiveFile=$lib/runtime/lib/$archive.jsa" \
    $GARAGE_JAVA_OPTIONS "-Djpackage.app-path=$0" -cp "$lib/app/garage.jar:$lib/app/*" garage.Main "$@"
