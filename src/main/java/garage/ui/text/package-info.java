/**
 * Every word the window shows, from one bundle, and the way it writes figures.
 * Sentences about a step, a car or a space are put together here.
 */
@NullMarked
package garage.ui.text;

import org.jspecify.annotations.NullMarked;
