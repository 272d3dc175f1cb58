/**
 * The bottom of the window: the chart of the day, the slider and the buttons that move through it.
 * Jumps to the moments that matter are here too.
 */
@NullMarked
package garage.ui.transport;

import org.jspecify.annotations.NullMarked;
