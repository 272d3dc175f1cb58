/**
 * The rules of the task: a day of rates, weights and events becomes a revenue or a timeline.
 * Nothing here knows about text, files or the window.
 */
@NullMarked
package garage.simulation;

import org.jspecify.annotations.NullMarked;
