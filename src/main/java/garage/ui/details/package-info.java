/**
 * The side panel and its Events, Cars and Spaces pages.
 * Rows are numbers, and their text is looked up only for the ones on screen.
 */
@NullMarked
package garage.ui.details;

import org.jspecify.annotations.NullMarked;
