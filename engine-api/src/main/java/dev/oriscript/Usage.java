package dev.oriscript;

import java.time.Duration;

/**
 * What one run has used, with all of its tasks, whether it gave a value or failed.
 *
 * @param fileName that of the script
 * @param steps as {@link Limit#STEPS} counts them
 * @param memory the most bytes that were charged at once, as {@link Limit#MEMORY} counts them
 * @param time from its start to its end, waits included
 */
public record Usage(String fileName, long steps, long memory, Duration time) {}
