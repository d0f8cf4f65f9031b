package dev.oriscript.engine.host;

/** A record that depends on nothing, so that a test can load it again in a loader of its own. */
record Parcel(Object content) {}
