/**
 * The entry point.
 * Everything else is in a sub-package.
 */
@NullMarked
package garage;

import org.jspecify.annotations.NullMarked;
