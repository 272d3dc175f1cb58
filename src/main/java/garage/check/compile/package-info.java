/**
 * What every language is built with: the source and its copy, the search for a tool, the runs of that tool.
 * It knows no language; each one implements {@link garage.check.compile.Language}.
 */
@NullMarked
package garage.check.compile;

import org.jspecify.annotations.NullMarked;
