/**
 * What differs between Windows, macOS and Linux, and which Garage this is.
 * Any package may use it, and it uses none.
 */
@NullMarked
package garage.system;

import org.jspecify.annotations.NullMarked;
