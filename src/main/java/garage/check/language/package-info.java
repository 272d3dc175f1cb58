/**
 * One class a language: find its tool, build a source, run it as a judge would, and locate a crash.
 * A new language is a new class and an entry in {@link garage.check.language.Languages}.
 */
@NullMarked
package garage.check.language;

import org.jspecify.annotations.NullMarked;
