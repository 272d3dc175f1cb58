/**
 * What C and C++ share: the compiler, its standards and its sanitizers.
 * The files that are linked into a solution are its resources.
 */
@NullMarked
package garage.check.language.cfamily;

import org.jspecify.annotations.NullMarked;
