package garage.check.trial;

import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How one run ended.
 *
 * @param exitCode means something only if it ended by itself
 * @param output what is judged, which is its answer file if it writes one
 * @param errors the end of its standard error
 * @param streams what it really printed, if that has been kept
 */
public record Run(Ending ending, int exitCode, String output, String errors, Duration time, Optional<Streams> streams) {
    public static final int MOST_OUTPUT_BYTES = 16 << 20;

    public enum Ending {
        EXITED,
        TIMED_OUT,
        FLOODED
    }

    /** The last two are empty unless it writes its answer to a file. */
    public record Streams(Printed output, Printed errors, String fileName, Printed file) {
        public Streams(Printed output, Printed errors) {
            this(output, errors, "", Printed.of(""));
        }
    }

    public Run(Ending ending, int exitCode, String output, String errors, Duration time) {
        this(
                ending,
                exitCode,
                output,
                errors,
                time,
                Optional.of(new Streams(Printed.whole(output), Printed.whole(errors))));
    }

    public boolean succeeded() {
        return ending == Ending.EXITED && exitCode == 0;
    }

    public boolean timedOut() {
        return ending == Ending.TIMED_OUT;
    }

    public Run withOutput(String other) {
        return new Run(ending, exitCode, other, errors, time, streams);
    }

    public Run withStreams(Optional<Streams> other) {
        return new Run(ending, exitCode, output, errors, time, other);
    }

    /** For putting back the paths that the user wrote. */
    public Run reworded(UnaryOperator<String> inOutput, UnaryOperator<String> inErrors) {
        return new Run(
                ending,
                exitCode,
                inOutput.apply(output),
                inErrors.apply(errors),
                time,
                streams.map(all -> new Streams(
                        all.output().reworded(inOutput),
                        all.errors().reworded(inErrors),
                        inOutput.apply(all.fileName()),
                        all.file().reworded(inOutput))));
    }
}
