/**
 * The figures above the lot and the sentence for the current step.
 * The window and exported pictures both show it.
 */
@NullMarked
package garage.ui.summary;

import org.jspecify.annotations.NullMarked;
