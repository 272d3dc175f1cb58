/**
 * Checking a solution from the window, and showing the result.
 * Nothing else in the window runs a program.
 */
@NullMarked
package garage.ui.check;

import org.jspecify.annotations.NullMarked;
