/**
 * The window: starting JavaFX and wiring the model to the panels by hand.
 * Each panel has a sub-package, and its FXML sits in the same package under resources.
 */
@NullMarked
package garage.ui;

import org.jspecify.annotations.NullMarked;
