/**
 * The figures above the lot and the sentence for the current step.
 * The choice of day is here too.
 */
@NullMarked
package garage.ui.summary;

import org.jspecify.annotations.NullMarked;
