/**
 * The words that the parts of a check share: a program, a run, a trial, a verdict and a finding.
 * It uses none of those parts.
 */
@NullMarked
package garage.check.trial;

import org.jspecify.annotations.NullMarked;
