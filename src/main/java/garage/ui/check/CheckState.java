package garage.ui.check;

import garage.check.CheckResult;
import java.util.Optional;

/** How far the latest check has come. */
public sealed interface CheckState {
    default Optional<CheckResult> outcome() {
        return this instanceof Finished finished ? Optional.of(finished.result()) : Optional.empty();
    }

    record NotStarted() implements CheckState {}

    record Running(String solution) implements CheckState {}

    /** It could not be carried out or was cancelled, which says nothing about the solution. */
    record Stopped(String reason) implements CheckState {}

    record Finished(CheckResult result) implements CheckState {}
}
