#!/bin/sh
# Starts Garage on its own Java runtime. A jpackage launcher has one set of JVM options for everything;
# this picks a small, quick JVM for solve and a roomy one for the rest.

self=$0
if [ -L "$self" ]; then
    self=$(command -p readlink -f -- "$self")
fi
case $self in
*/*) lib=${self%/*}/../lib ;;
*) lib=../lib ;;
esac

# In the C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
# Asking takes 1 ms, which a solve with plain names does without.
case $1:$PWD$0$* in
    solve:*[!\ -~]*) ask=yes ;;
    solve:*) ask= ;;
    *) ask=yes ;;
esac
case ${ask:+$(command -p locale charmap 2>&1)} in
    *ANSI_X3.4* | *LC_ALL*) export LC_ALL=C.UTF-8 ;;
esac
if [ "$1" = solve ]; then
    # Java 17 can map its module graph from the archive only under G1. One thread keeps G1 small on any machine.
    # A million cars then fit without a collection, and what a small day leaves untouched takes no memory.
    options="-XX:+UseG1GC -XX:ParallelGCThreads=1 -XX:G1HeapRegionSize=8m -Xms128m -Xmn100m -Xmx512m"
    archive=solve
else
    # Room for the window to open before the first collection; growing into it takes 160 ms.
    options="-XX:+UseSerialGC -Xms160m -Xmn128m"
    # For OwnerSize, which keeps a dialog from resizing the window.
    options="$options --add-opens=javafx.graphics/com.sun.glass.ui=garage"
    archive=window
fi

# The main class is in the runtime; naming its module with -m would turn the archived module graph off.
# The options are split into words on purpose.
exec "$lib/runtime/bin/java" @OPTIONS@ $options "-XX:SharedArchiveFile=$lib/runtime/lib/$archive.jsa" \
    $GARAGE_JAVA_OPTIONS "-Djpackage.app-path=$0" -cp "$lib/app" garage.Main "$@"
