/**
 * Runs one process in a scratch folder, captures its output and ends all that it started.
 * It knows nothing of languages or days.
 */
@NullMarked
package garage.check.process;

import org.jspecify.annotations.NullMarked;
