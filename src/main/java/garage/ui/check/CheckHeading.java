package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.trial.Verdict;
import java.math.BigInteger;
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

    public String getVerdict() {
        return report.map(found ->
                        text(found instanceof Report.Passed ? "check.good" : "check.bad", CheckModel.headline(found)))
                .orElse(text(state instanceof CheckState.Stopped ? "check.stopped" : "check.running"));
    }

    public String getSummary() {
        return report.flatMap(Report::failure)
                .map(failure -> String.join("\n", failure.summary()))
                .orElse("");
    }

    public String getSubject() {
        if (state instanceof CheckState.Finished finished) {
            CheckResult result = finished.result();
            String name = result.solution().name();
            if (result.report() instanceof Report.Passed passed) {
                return text("check.passed.detail", name, result.options().seed(), ReportText.slowestRun(passed));
            }
            return text(
                    "check.subject",
                    name,
                    result.report() instanceof Report.NotCompiled failed
                            ? failed.tool()
                            : ((Report.Failure) result.report())
                                    .smallest()
                                    .trial()
                                    .size());
        }
        return state instanceof CheckState.Stopped stopped
                ? stopped.reason()
                : state instanceof CheckState.Running running ? running.solution() : "";
    }

    public String getExpected() {
        return ofWrongAnswer(wrong -> wrong.trial().rightAnswers().get(wrong.day() - 1));
    }

    public String getAnswer() {
        return ofWrongAnswer(wrong -> wrong.answers().get(wrong.day() - 1));
    }

    private String ofWrongAnswer(Function<Verdict, BigInteger> number) {
        return report.flatMap(Report::failure)
                .map(Report.Failure::smallest)
                .filter(verdict -> verdict.kind() == Verdict.Kind.WRONG_ANSWER)
                .map(verdict -> number.apply(verdict).toString())
                .orElse("");
    }
}
