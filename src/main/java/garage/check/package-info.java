/**
 * Checking a solution: run it on many days, shrink the first one it gets wrong and explain the mistake.
 * Interrupting the checking thread cancels the check and ends every process it started.
 */
@NullMarked
package garage.check;

import org.jspecify.annotations.NullMarked;
