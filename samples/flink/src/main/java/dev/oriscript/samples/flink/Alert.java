package dev.oriscript.samples.flink;

/** One reason to hold a payment. */
public record Alert(long payment, String reason) {}
