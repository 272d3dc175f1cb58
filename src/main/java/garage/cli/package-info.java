/**
 * The commands, their options and their exit codes.
 * Results go to standard output and everything else to standard error.
 */
@NullMarked
package garage.cli;

import org.jspecify.annotations.NullMarked;
