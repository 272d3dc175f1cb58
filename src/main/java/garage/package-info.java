/**
 * The entry point, which joins the command line to the window.
 * Everything else is in a sub-package.
 */
@NullMarked
package garage;

import org.jspecify.annotations.NullMarked;
