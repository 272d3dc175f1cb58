/**
 * The page that edits the input, with a margin that says what each line is.
 * The text itself belongs to the model's document.
 */
@NullMarked
package garage.ui.editor;

import org.jspecify.annotations.NullMarked;
