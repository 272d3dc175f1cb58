/**
 * Builds the self-contained app. Maven's dist profile runs it; none of it is shipped.
 * The launcher script beside this folder is its other half.
 */
@NullMarked
package garage.dist;

import org.jspecify.annotations.NullMarked;
