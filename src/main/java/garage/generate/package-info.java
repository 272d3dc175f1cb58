/**
 * Valid days made from a seed.
 * A seed gives the same day on every JDK, because {@link java.util.Random} has a specified algorithm.
 */
@NullMarked
package garage.generate;

import org.jspecify.annotations.NullMarked;
