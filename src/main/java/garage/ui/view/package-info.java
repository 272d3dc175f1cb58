/**
 * What several panels share: loading FXML, the theme, measuring text and small forms.
 * No panel of the window lives here.
 */
@NullMarked
package garage.ui.view;

import org.jspecify.annotations.NullMarked;
