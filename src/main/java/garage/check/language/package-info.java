/**
 * One class for each language, with all that is particular to it.
 * A new language is a new class and an entry in {@link garage.check.language.Languages}.
 */
@NullMarked
package garage.check.language;

import org.jspecify.annotations.NullMarked;
