/**
 * The texts that Garage writes: the revenue and the trace.
 * Every file goes to disk through {@link garage.export.SafeFile}.
 */
@NullMarked
package garage.export;

import org.jspecify.annotations.NullMarked;
