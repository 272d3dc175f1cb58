/**
 * Which days to try, how to read the answers, and shrinking a failure.
 * A solution is only a function from an input to a run here, so no test of this package starts a process.
 */
@NullMarked
package garage.check.search;

import org.jspecify.annotations.NullMarked;
