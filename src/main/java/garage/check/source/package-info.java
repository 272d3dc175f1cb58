/**
 * Runs a built source as a judge would: its folder, the files that it uses, the line of a crash or a hang.
 * It knows no language.
 */
@NullMarked
package garage.check.source;

import org.jspecify.annotations.NullMarked;
