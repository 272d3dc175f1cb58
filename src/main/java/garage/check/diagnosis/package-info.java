/**
 * What a wrong program did, worked out from its answers alone.
 * Nothing is claimed that its runs did not show.
 */
@NullMarked
package garage.check.diagnosis;

import org.jspecify.annotations.NullMarked;
