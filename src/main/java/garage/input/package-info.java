/**
 * Text to days and back. One reader serves the window and every command.
 * Whatever it refuses is an {@link garage.input.InputError} with a line, a cause and a remedy.
 */
@NullMarked
package garage.input;

import org.jspecify.annotations.NullMarked;
