package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.trial.Verdict;
import garage.simulation.Attendant;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The words at the top of the Check tab, with getters for its FXML. What does not apply is empty. */
public final class CheckHeading {
    private final CheckState state;
    private final Optional<Report> report;

    CheckHeading(CheckState state) {
        this.state = state;
        report = state.outcome().map(CheckResult::report);
    }

    public boolean isFinished() {
        return report.isPresent();
    }

    boolean isPassed() {
        return report.filter(Report.Passed.class::isInstance).isPresent();
    }

    boolean hasWarnings() {
        return report.filter(found -> found instanceof Report.Passed passed
                        && !passed.warnings().isEmpty())
                .isPresent();
    }

    /** One right answer is neither this nor a pass. */
    boolean isWrong() {
        return report.filter(found ->
                        found instanceof Report.NotCompiled || found.failure().isPresent())
                .isPresent();
    }

    public String getVerdict() {
        return report.map(found -> isWrong() || isPassed()
                        ? text(isPassed() ? "check.good" : "check.bad", CheckModel.headline(found))
                        : CheckModel.headline(found))
                .orElse(text(state instanceof CheckState.Stopped ? "check.stopped" : "check.running"));
    }

    public String getSummary() {
        return String.join("\n", report.map(Report::summary).orElse(List.of()));
    }

    public String getSubject() {
        if (state instanceof CheckState.Finished finished) {
            CheckResult result = finished.result();
            String name = result.solution().name();
            if (result.report() instanceof Report.Passed passed) {
                return text("check.passed.detail", name, result.options().seed(), ReportText.slowestRun(passed));
            }
            if (result.report() instanceof Report.NotCompiled failed) {
                return text("check.subject", name, failed.tool());
            }
            Verdict verdict = result.report().verdict().orElseThrow();
            String size = verdict.trial().size();
            return result.report()
                    .ownInput()
                    .map(own -> text(isWrong() ? "run.subject" : "run.right.detail", name, own.place(verdict), size))
                    .orElse(text("check.subject", name, size));
        }
        return state instanceof CheckState.Stopped stopped
                ? stopped.reason()
                : state instanceof CheckState.Running running ? running.solution() : "";
    }

    public String getExpected() {
        return ofAnswer(verdict -> BigInteger.valueOf(new Attendant(verdict.failingDay()).work()));
    }

    public String getAnswer() {
        return ofAnswer(verdict -> verdict.answers().get(verdict.day() - 1));
    }

    private String ofAnswer(Function<Verdict, BigInteger> number) {
        return report.flatMap(Report::verdict)
                .filter(verdict ->
                        verdict.kind() == Verdict.Kind.WRONG_ANSWER || verdict.kind() == Verdict.Kind.CORRECT)
                .map(verdict -> number.apply(verdict).toString())
                .orElse("");
    }
}
